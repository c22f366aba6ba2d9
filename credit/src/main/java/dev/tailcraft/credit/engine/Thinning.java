package dev.tailcraft.credit.engine;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Draws obligors' states given the factors, exactly, in time that grows with the number of moves rather than of
 * obligors. Each member of a bucket is a candidate with a chance that bounds its chance of a move. An exponential clock
 * skips from one candidate to the next, and a uniform number below the bound then decides its state.
 */
final class Thinning implements Serializable {
    private static final long serialVersionUID = 1L;
    /** Above this bound the clock saves nothing, and every member is drawn directly. */
    private static final double DENSE = 0.3;

    private static final double LEAST_BOUND = 0x1p-110;
    /** Bounds are rounded up to their leading bits, which index the table of hazards. */
    private static final int DROPPED_BITS = 48;

    private static final int FIRST_INDEX = index(LEAST_BOUND);
    private static final double[] HAZARDS = new double[index(DENSE) + 2 - FIRST_INDEX];

    private static final double[] SPACINGS = new double[HAZARDS.length];

    static {
        Arrays.setAll(HAZARDS, at -> -Math.log1p(-bound(at + FIRST_INDEX)));
        Arrays.setAll(SPACINGS, at -> 1 / HAZARDS[at]);
    }

    private final Obligors obligors;
    private final Envelope envelope;
    /** Bucket {@code b} has the members from {@code first[b]} up to {@code first[b + 1]}. */
    private final int[] first;

    private final int[] members;

    Thinning(Obligors obligors, Bucket[] buckets) {
        this.obligors = obligors;
        envelope = new Envelope(buckets, obligors.copula.factors());
        members = Arrays.stream(buckets)
                .flatMapToInt(bucket -> Arrays.stream(bucket.members()))
                .toArray();
        first = new int[buckets.length + 1];
        for (int b = 0; b < buckets.length; b++) {
            first[b + 1] = first[b] + buckets[b].members().length;
        }
    }

    void draw(Draw draw) {
        int buckets = first.length - 1;
        boolean migrating = obligors.states > 2;
        double[] reach = draw.bounds(2 * buckets);
        envelope.downward(draw, reach);
        if (migrating) {
            envelope.upward(draw, reach, buckets);
        }
        double clock = draw.random.exponential();
        for (int b = 0; b < buckets; b++) {
            double down = Gaussian.ceiling(reach[b]);
            double either = migrating ? down + Gaussian.ceiling(reach[buckets + b]) : down;
            int next = first[b];
            int end = first[b + 1];
            if (either > DENSE) {
                placeAll(draw, next, end);
                continue;
            }
            int index = index(either) + 1;
            double hazard = HAZARDS[index - FIRST_INDEX];
            double left = hazard * (end - next);
            while (clock < left) {
                next = Math.min(end - 1, next + (int) (clock * SPACINGS[index - FIRST_INDEX]));
                examine(draw, members[next++], bound(index) * draw.random.nextDouble(), down);
                clock = draw.random.exponential();
                left = hazard * (end - next);
            }
            clock -= left;
        }
    }

    /** A candidate's uniform number decides a downgrade if it is below {@code down}, and else an upgrade. */
    private void examine(Draw draw, int obligor, double uniform, double down) {
        double systematic = obligors.systematic(obligor, draw.factors);
        if (obligors.states == 2) {
            draw.moveIfNegative(obligor, 1, uniform - Gaussian.cdf(systematic - obligors.cuts[obligor] * draw.scale));
            return;
        }
        int state = obligors.current[obligor];
        if (uniform < down) {
            while (Gaussian.below(uniform, systematic - obligors.cut(obligor, state) * draw.scale)) {
                state++;
            }
        } else {
            while (Gaussian.below(uniform - down, obligors.cut(obligor, state - 1) * draw.scale - systematic)) {
                state--;
            }
        }
        draw.moveIfNegative(obligor, state, -Math.abs(state - obligors.current[obligor]));
    }

    private void placeAll(Draw draw, int from, int to) {
        for (int at = from; at < to; at++) {
            int obligor = members[at];
            double latent = obligors.systematic(obligor, draw.factors) + draw.random.normal();
            if (obligors.states == 2) {
                draw.moveIfNegative(obligor, 1, obligors.cuts[obligor] * draw.scale - latent);
                continue;
            }
            int state = 0;
            while (latent > obligors.cut(obligor, state) * draw.scale) {
                state++;
            }
            draw.moveIfNegative(obligor, state, -Math.abs(state - obligors.current[obligor]));
        }
    }

    private static int index(double chance) {
        return (int) (Double.doubleToRawLongBits(chance) >>> DROPPED_BITS);
    }

    private static double bound(int index) {
        return Double.longBitsToDouble((long) index << DROPPED_BITS);
    }
}
