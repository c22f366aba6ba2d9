package dev.tailcraft.credit.engine;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution function, from a table, because samplers call it for every obligor. */
final class Gaussian {
    private static final NormalDistribution EXACT = NormalDistribution.of(0, 1);
    /** Probabilities beyond this many deviations, below 2e-33, count as zero. */
    private static final int REACH = 12;

    private static final int STEPS = 64;
    private static final int LAST = 2 * REACH * STEPS;
    private static final double[] CUMULATIVE = new double[LAST + 1];
    private static final double[] DENSITY = new double[LAST + 1];

    static {
        for (int node = 0; node <= LAST; node++) {
            double z = (double) node / STEPS - REACH;
            CUMULATIVE[node] = EXACT.cumulativeProbability(z);
            DENSITY[node] = EXACT.density(z);
        }
    }

    private Gaussian() {}

    /** P(Z &lt; z) by Taylor's series about the nearest node; the relative error is below 1e-10 up to 8 deviations. */
    static double cdf(double z) {
        if (!(Math.abs(z) < REACH)) {
            return z > 0 ? 1 : 0;
        }
        int node = (int) ((z + REACH) * STEPS + 0.5);
        double at = node * (1.0 / STEPS) - REACH;
        double step = z - at;
        double square = at * at;
        double high = (square - 1) * (1.0 / 6)
                + step * (at * (3 - square) * (1.0 / 24) + step * (square * (square - 6) + 3) * (1.0 / 120));
        return CUMULATIVE[node] + DENSITY[node] * step * (1 + step * (step * high - 0.5 * at));
    }

    /** A number a little above {@code cdf(z)}. */
    static double ceiling(double z) {
        return CUMULATIVE[nodeBelow(z) + 1];
    }

    /** Whether {@code u < cdf(z)}; the table alone usually decides. */
    static boolean below(double u, double z) {
        int node = nodeBelow(z);
        return u < CUMULATIVE[node + 1] && ((node > 0 && u < CUMULATIVE[node]) || u < cdf(z));
    }

    /** The inverse of {@link #cdf}, kept finite at 0 and 1. */
    static double quantile(double probability) {
        return EXACT.inverseCumulativeProbability(Math.max(1e-30, Math.min(probability, Math.nextDown(1.0))));
    }

    /** ln P(Z &gt; z), also far out. */
    static double logSurvival(double z) {
        return z < 30 ? Math.log(EXACT.survivalProbability(z)) : EXACT.logDensity(z) - Math.log(z);
    }

    private static int nodeBelow(double z) {
        return Math.max(0, Math.min(LAST - 1, (int) ((z + REACH) * STEPS)));
    }
}
