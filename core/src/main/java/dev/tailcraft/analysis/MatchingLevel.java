package dev.tailcraft.analysis;

import dev.tailcraft.Functions;
import dev.tailcraft.Portfolio;
import dev.tailcraft.kernel.Vectors;
import java.util.OptionalDouble;

/** The level at which CVaR looks at the same losses as a VaR. The two compare fairly only at such levels. */
public final class MatchingLevel {
    private static final double PRECISION = 1e-12;

    private MatchingLevel() {}

    /** The highest level up to the given one whose CVaR equals that VaR; none if the VaR is below the mean loss. */
    public static OptionalDouble ofCvar(Portfolio portfolio, double varLevel) {
        double var = portfolio.measure(Functions.var(varLevel));
        double low = Math.max(0, 1 - Vectors.sum(portfolio.scenarios().weights())) + 1000 * PRECISION;
        if (low >= varLevel || portfolio.measure(Functions.cvar(low)) > var) {
            return OptionalDouble.empty();
        }
        double high = varLevel;
        if (portfolio.measure(Functions.cvar(high)) <= var) {
            return OptionalDouble.of(high);
        }
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            if (portfolio.measure(Functions.cvar(middle)) <= var) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of(low);
    }
}
