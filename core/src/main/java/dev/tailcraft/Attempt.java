package dev.tailcraft;

import dev.tailcraft.solver.Outcome;

/** One convex solve: its translation and how it ended. */
record Attempt(Translation translation, Outcome outcome) {
    Outcome.Verdict verdict() {
        return outcome.verdict();
    }

    boolean isOptimal() {
        return verdict() == Outcome.Verdict.OPTIMAL;
    }

    /** Whether it found feasible positions. */
    boolean hasPoint() {
        return outcome.best() != null;
    }

    Portfolio portfolio() {
        return translation.portfolio(outcome.found().point());
    }

    /** A guess for a similar solve; none if this one ran off toward infinity. */
    double[] guess() {
        return isOptimal() ? portfolio().toArray() : new double[0];
    }
}
