package dev.tailcraft.analysis;

import dev.tailcraft.input.InputException;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Kupiec's proportion-of-failures test: whether a value at risk was exceeded as often as its level says.
 *
 * @param periods the number of forecasts
 * @param exceedances the number of them that the loss exceeded
 */
public record Kupiec(double level, int periods, int exceedances) {
    /** Refuses counts that cannot be. */
    public Kupiec {
        if (!(level > 0 && level < 1) || exceedances < 0 || exceedances > periods) {
            throw new InputException("Give a level between 0 and 1, and at most as many exceedances as periods.");
        }
    }

    /** The exceedances that a right forecast has on average. */
    public double expected() {
        return (1 - level) * periods;
    }

    /** Twice the log of the likelihood ratio of the observed rate to the stated one. */
    public double statistic() {
        return Math.max(0, 2 * (term(exceedances, expected()) + term(periods - exceedances, level * periods)));
    }

    /** The chance that a right forecast strays as far, by the chi-squared law; below 0.05 is commonly a failure. */
    public double pValue() {
        return ChiSquaredDistribution.of(1).survivalProbability(statistic());
    }

    private static double term(int observed, double expected) {
        return observed == 0 ? 0 : observed * Math.log(observed / expected);
    }
}
