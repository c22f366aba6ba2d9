package dev.tailcraft.credit.engine;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * What obligors have in common, as a function of independent standard normal drivers. The first drivers give the
 * correlated factors. Under a Student-t copula one more gives the scale {@code sqrt(W / df)} of all thresholds, with
 * {@code W} chi-squared, so samplers tilt it like any other driver.
 */
public final class Copula implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int REACH = 8;
    private static final int STEPS = 16;

    private final int factors;
    private final double @Nullable [][] root;
    private final double degreesOfFreedom;
    private final double @Nullable [] logScales;

    /**
     * @param root rows {@code R} with {@code R'R} the factors' correlation matrix, or null for independent factors
     * @param degreesOfFreedom infinite for the Gaussian copula
     */
    public Copula(int factors, double @Nullable [][] root, double degreesOfFreedom) {
        this.factors = factors;
        this.root = root;
        this.degreesOfFreedom = degreesOfFreedom;
        this.logScales = Double.isFinite(degreesOfFreedom) ? logScales(degreesOfFreedom) : null;
    }

    private static double[] logScales(double degreesOfFreedom) {
        ChiSquaredDistribution chiSquared = ChiSquaredDistribution.of(degreesOfFreedom);
        double[] logs = new double[2 * REACH * STEPS + 1];
        for (int node = 0; node < logs.length; node++) {
            double z = (double) node / STEPS - REACH;
            double w = z > 0
                    ? chiSquared.inverseCumulativeProbability(Gaussian.cdf(-z))
                    : chiSquared.inverseSurvivalProbability(Gaussian.cdf(z));
            logs[node] = 0.5 * Math.log(w / degreesOfFreedom);
        }
        return logs;
    }

    int factors() {
        return factors;
    }

    int drivers() {
        return (root == null ? factors : root.length) + (logScales == null ? 0 : 1);
    }

    /** The threshold that an obligor's latent variable exceeds with a given probability. */
    DoubleUnaryOperator thresholds() {
        ContinuousDistribution margin =
                logScales == null ? NormalDistribution.of(0, 1) : TDistribution.of(degreesOfFreedom);
        return margin::inverseSurvivalProbability;
    }

    /** Writes the factors for these drivers, and returns the scale of the thresholds. */
    double apply(double[] drivers, double[] into) {
        for (int k = 0; k < factors; k++) {
            into[k] = root == null ? drivers[k] : 0;
        }
        for (int d = 0; root != null && d < root.length; d++) {
            for (int k = 0; k < factors; k++) {
                into[k] += drivers[d] * root[d][k];
            }
        }
        return logScales == null ? 1 : Math.exp(cubic(logScales, drivers[drivers.length - 1]));
    }

    private static double cubic(double[] nodes, double z) {
        double place = (Math.max(-REACH, Math.min(REACH, z)) + REACH) * STEPS;
        int at = Math.max(1, Math.min(nodes.length - 3, (int) place));
        double t = place - at;
        return t * (t - 1) * ((t + 1) * nodes[at + 2] - (t - 2) * nodes[at - 1]) / 6
                + (t + 1) * (t - 2) * ((t - 1) * nodes[at] - t * nodes[at + 1]) / 2;
    }
}
