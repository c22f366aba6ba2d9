package dev.tailcraft.solver;

import dev.tailcraft.kernel.Selection;
import java.util.Arrays;
import java.util.TreeMap;

/**
 * A sample of the hinges outside the band, each standing for several like it, ever thinner with distance.
 *
 * <p>Without them the small problem has no curvature beyond the band, and an answer that leaves it runs far astray.
 * With them it estimates the whole problem without bias wherever the answer goes. While every guard stays on its own
 * side they contribute nothing, and the small problem is still a relaxation.
 *
 * @param rows rising
 */
record Guards(int[] rows, double[] multiples) {
    static final Guards NONE = new Guards(new int[0], new double[0]);

    private static final int THINNING = 4;

    /** Takes {@code perTier} rows from each side at one in four, as many beyond those at one in sixteen, and so on. */
    static Guards outside(byte[] sides, double[] values, double[] weights, int perTier, int seed) {
        TreeMap<Integer, Double> chosen = new TreeMap<>();
        for (byte side : new byte[] {Sides.BELOW, Sides.ABOVE}) {
            double sign = side == Sides.BELOW ? 1 : -1;
            double edge = Double.POSITIVE_INFINITY;
            for (long stride = THINNING; stride <= values.length; stride *= THINNING) {
                int[] sample = Sides.spread(values.length, (int) stride, seed);
                double[] nearness = new double[sample.length];
                int count = 0;
                for (int j : sample) {
                    if (sides[j] == side && sign * values[j] <= edge && weights[j] > 0) {
                        sample[count] = j;
                        nearness[count++] = sign * values[j];
                    }
                }
                for (int k : Selection.largest(Arrays.copyOf(nearness, count), perTier)) {
                    chosen.put(sample[k], (double) stride);
                    edge = Math.min(edge, nearness[k]);
                }
                if (count <= perTier) {
                    break;
                }
            }
        }
        return new Guards(
                chosen.keySet().stream().mapToInt(Integer::intValue).toArray(),
                chosen.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The multiple of a row; 1 for one that is no guard. */
    double multiple(int row) {
        int k = Arrays.binarySearch(rows, row);
        return k < 0 ? 1 : multiples[k];
    }
}
