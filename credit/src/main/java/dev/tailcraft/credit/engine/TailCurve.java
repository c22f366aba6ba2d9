package dev.tailcraft.credit.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The chance of exceeding each loss, as a pilot run shows it. Its logarithm is interpolated between a few knots and
 * continued in a straight line beyond them; an atom counts half.
 */
final class TailCurve {
    private static final int DRAWS_BEYOND_TOP_KNOT = 8;
    private static final double KNOT_SPACING = 0.25;
    private static final int KNOTS_FOR_SLOPE = 5;

    private final double[] losses;
    private final double[] weights;
    private final int[] worstFirst;
    private final double[] knots;
    private final double[] logChances;
    private final double slope;

    /** From weighted losses. Should they hardly vary, a further loss of {@code step} is taken to have the given chance. */
    TailCurve(double[] losses, double[] weights, double step, double chanceOfStep) {
        this.losses = losses;
        this.weights = weights;
        int count = losses.length;
        worstFirst = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -losses[j]))
                .mapToInt(j -> j)
                .toArray();
        double[] at = new double[count];
        double[] logs = new double[count];
        int made = 0;
        double beyond = 0;
        for (int next = 0; next < count; ) {
            double loss = losses[worstFirst[next]];
            double atom = 0;
            while (next < count && losses[worstFirst[next]] >= loss - 1e-9 * step) {
                atom += weights[worstFirst[next++]];
            }
            double log = Math.log(beyond + atom / 2 + Double.MIN_NORMAL);
            if (next == count || (made == 0 ? next >= DRAWS_BEYOND_TOP_KNOT : log >= logs[made - 1] + KNOT_SPACING)) {
                at[made] = -loss;
                logs[made++] = log;
            }
            beyond += atom;
        }
        knots = Arrays.copyOf(at, made);
        logChances = Arrays.copyOf(logs, made);
        int lower = Math.min(made - 1, KNOTS_FOR_SLOPE);
        slope = made == 1
                ? -Math.log(Math.min(1.0 / count, chanceOfStep)) / step
                : (logs[lower] - logs[0]) / (at[lower] - at[0]);
    }

    /** The smoothed chance of a loss above this. */
    double chanceAbove(double loss) {
        int found = Arrays.binarySearch(knots, -loss);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0) {
            return Math.exp(logChances[0] - slope * (loss + knots[0]));
        }
        if (next == knots.length) {
            return Math.exp(logChances[next - 1]);
        }
        double share = (-loss - knots[next - 1]) / (knots[next] - knots[next - 1]);
        return Math.exp(logChances[next - 1] + share * (logChances[next] - logChances[next - 1]));
    }

    /** The pilot's VaR for a tail of this size. */
    double quantile(double tail) {
        double beyond = 0;
        for (int j : worstFirst) {
            beyond += weights[j];
            if (beyond > tail) {
                return losses[j];
            }
        }
        return least();
    }

    double least() {
        return losses[worstFirst[losses.length - 1]];
    }

    double most() {
        return losses[worstFirst[0]];
    }
}
