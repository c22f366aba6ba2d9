package dev.tailcraft.credit.engine;

import java.io.Serializable;
import java.util.Arrays;

/**
 * For every bucket, the most that the factors can carry any member past its next cut. A factor's sign picks the
 * end of each range of weights. Entries are in factor order, so that neighbours add to different buckets.
 */
final class Envelope implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] downCuts;
    private final double[] upCuts;
    private final int[] bucket;
    private final int[] factor;
    /** Two for each entry: the greatest weight, then the least. */
    private final double[] ends;

    Envelope(Bucket[] buckets, int factors) {
        downCuts = Arrays.stream(buckets).mapToDouble(Bucket::downCut).toArray();
        upCuts = Arrays.stream(buckets).mapToDouble(Bucket::upCut).toArray();
        int[] next = new int[factors + 1];
        Arrays.stream(buckets).flatMapToInt(one -> Arrays.stream(one.factors())).forEach(k -> next[k + 1]++);
        Arrays.parallelPrefix(next, Integer::sum);
        bucket = new int[next[factors]];
        factor = new int[bucket.length];
        ends = new double[2 * bucket.length];
        for (int b = 0; b < buckets.length; b++) {
            for (int e = 0; e < buckets[b].factors().length; e++) {
                int at = next[buckets[b].factors()[e]]++;
                bucket[at] = b;
                factor[at] = buckets[b].factors()[e];
                ends[2 * at] = buckets[b].centres()[e] + buckets[b].radii()[e];
                ends[2 * at + 1] = buckets[b].centres()[e] - buckets[b].radii()[e];
            }
        }
    }

    /** Writes each bucket's greatest {@code systematic - cut} toward a downgrade. */
    void downward(Draw draw, double[] into) {
        fill(draw, 1, downCuts, into, 0);
    }

    /** Writes each bucket's greatest {@code cut - systematic} toward an upgrade, starting at {@code at}. */
    void upward(Draw draw, double[] into, int at) {
        fill(draw, -1, upCuts, into, at);
    }

    private void fill(Draw draw, int sign, double[] cuts, double[] into, int at) {
        double scale = -sign * draw.scale;
        for (int b = 0; b < cuts.length; b++) {
            into[at + b] = scale * cuts[b];
        }
        double[] factors = draw.factors;
        for (int e = 0; e < bucket.length; e++) {
            double value = sign * factors[factor[e]];
            into[at + bucket[e]] += value * ends[2 * e + (int) (Double.doubleToRawLongBits(value) >>> 63)];
        }
    }
}
