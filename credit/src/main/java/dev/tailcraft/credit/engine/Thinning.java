package dev.tailcraft.credit.engine;

import java.io.Serializable;

/**
 * Draws obligors' states given the factors, exactly, in time that grows with the number of moves rather than of
 * obligors. Each member of a bucket is a candidate with a chance that bounds its chance of a move. An exponential clock
 * skips from one candidate to the next, and a uniform number below the bound then decides its state.
 */
final class Thinning implements Serializable {
    private static final long serialVersionUID = 1L;
    /** Above this bound the clock saves nothing, and every member is examined. */
    private static final double DENSE = 0.5;

    private static final double LEAST_BOUND = 0x1p-60;
    /** Bounds are rounded up to their leading bits, which index the table of hazards. */
    private static final int DROPPED_BITS = 48;

    private static final int FIRST_INDEX = index(LEAST_BOUND);
    private static final double[] HAZARDS = new double[index(DENSE) + 2 - FIRST_INDEX];

    static {
        for (int at = 0; at < HAZARDS.length; at++) {
            HAZARDS[at] = -Math.log1p(-bound(at + FIRST_INDEX));
        }
    }

    private final Obligors obligors;
    private final Bucket[] buckets;

    Thinning(Obligors obligors, int[] members) {
        this.obligors = obligors;
        buckets = Bucket.group(obligors, members);
    }

    void draw(Draw draw) {
        double[] factors = draw.factors;
        double clock = draw.random.exponential();
        for (Bucket bucket : buckets) {
            double centre = 0;
            double slack = 0;
            for (int e = 0; e < bucket.factors().length; e++) {
                double factor = factors[bucket.factors()[e]];
                centre += bucket.centres()[e] * factor;
                slack += bucket.radii()[e] * Math.abs(factor);
            }
            double down = Gaussian.ceiling(centre + slack - bucket.downCut() * draw.scale);
            double either =
                    obligors.states == 2 ? down : down + Gaussian.ceiling(bucket.upCut() * draw.scale - centre + slack);
            int[] members = bucket.members();
            if (either > DENSE) {
                for (int obligor : members) {
                    place(draw, obligor);
                }
                continue;
            }
            int index = Math.max(FIRST_INDEX, index(either) + 1);
            double hazard = HAZARDS[index - FIRST_INDEX];
            int next = 0;
            while (clock < hazard * (members.length - next)) {
                next = Math.min(members.length - 1, next + (int) (clock / hazard));
                examine(draw, members[next++], bound(index) * draw.random.nextDouble(), down);
                clock = draw.random.exponential();
            }
            clock -= hazard * (members.length - next);
        }
    }

    /** A candidate's uniform number decides a downgrade if it is below {@code down}, and else an upgrade. */
    private void examine(Draw draw, int obligor, double uniform, double down) {
        double systematic = obligors.systematic(obligor, draw.factors);
        int state = obligors.current[obligor];
        if (uniform < down) {
            while (state < obligors.states - 1
                    && Gaussian.below(uniform, systematic - obligors.cut(obligor, state) * draw.scale)) {
                state++;
            }
        } else {
            while (state > 0
                    && Gaussian.below(uniform - down, obligors.cut(obligor, state - 1) * draw.scale - systematic)) {
                state--;
            }
        }
        if (state != obligors.current[obligor]) {
            draw.move(obligor, state);
        }
    }

    private void place(Draw draw, int obligor) {
        double latent = obligors.systematic(obligor, draw.factors) + draw.random.normal();
        int state = 0;
        for (int k = 0; k < obligors.states - 1; k++) {
            state += latent > obligors.cut(obligor, k) * draw.scale ? 1 : 0;
        }
        if (state != obligors.current[obligor]) {
            draw.move(obligor, state);
        }
    }

    private static int index(double chance) {
        return (int) (Double.doubleToRawLongBits(chance) >>> DROPPED_BITS);
    }

    private static double bound(int index) {
        return Double.longBitsToDouble((long) index << DROPPED_BITS);
    }
}
