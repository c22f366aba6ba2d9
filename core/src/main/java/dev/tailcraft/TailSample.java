package dev.tailcraft;

import dev.tailcraft.function.Distribution;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;

/** How much evidence the scenarios hold about a portfolio's tail beyond a confidence level. */
public final class TailSample {
    /** Fewer scenarios than this leave even a given portfolio's CVaR uncertain by a large part of its tail. */
    private static final int LEAST_SIZE = 50;
    /** An optimiser can tie about one scenario for each position that it holds, and fits the noise of those. */
    private static final int LEAST_PER_POSITION = 2;

    private final Portfolio portfolio;
    private final double level;
    private final double effectiveSize;

    private TailSample(Portfolio portfolio, double level, double effectiveSize) {
        this.portfolio = portfolio;
        this.level = level;
        this.effectiveSize = effectiveSize;
    }

    /** The scenarios in which the portfolio loses its VaR or more. */
    public static TailSample of(Portfolio portfolio, double level) {
        if (!(level >= 0 && level <= 1)) {
            throw new InputException(Wording.number(level) + " is not a confidence level. Give one from 0 to 1.");
        }
        double[] weights = portfolio.scenarios().weights();
        double[] shares = new Distribution(portfolio.losses(), weights).tailShares(1 - level);
        // A scenario on the boundary counts in part, so n equal scenarios give exactly n * (1 - level).
        return new TailSample(portfolio, level, (1 - level) / Vectors.dot(shares, weights));
    }

    /**
     * The number of equally likely tail scenarios that would be as informative: the tail's weight squared, over the
     * sum of its scenarios' squared weights (Kish). It does not credit the further gain from quasi-random draws.
     */
    public double effectiveSize() {
        return effectiveSize;
    }

    /** The least effective size to optimise on: 50, or twice the number of positions held if that is more. */
    public int leastSize() {
        long held = Arrays.stream(portfolio.toArray())
                .filter(position -> position != 0)
                .count();
        return (int) Math.max(LEAST_SIZE, LEAST_PER_POSITION * held);
    }

    /** Whether the tail has too few scenarios to optimise on. */
    public boolean isThin() {
        return level < 1 && effectiveSize < leastSize() * (1 - 1e-9);
    }

    /** Warns, with the remedy, if the tail is too thin to optimise on. */
    public void warnIfThin(Notes notes) {
        if (!isThin()) {
            return;
        }
        boolean simulated = portfolio.scenarios().sampling().isPresent();
        String enough = Wording.number((double) portfolio.scenarios().count() * leastSize() / effectiveSize, 2);
        notes.warn("The tail beyond " + Wording.number(level) + " rests on an effective "
                + Wording.number(effectiveSize < 10 ? Math.rint(10 * effectiveSize) / 10 : Math.rint(effectiveSize))
                + " scenarios, and at least " + leastSize() + " are needed to optimise on: positions fitted to so few"
                + " follow the noise and understate the risk. "
                + (simulated ? "Draw " : "Use ") + "about " + enough + " scenarios or more"
                + (simulated && portfolio.scenarios().likelihoodRatios().isPresent()
                        ? ", or tune the sampler to this level."
                        : ", or choose a lower level."));
    }
}
