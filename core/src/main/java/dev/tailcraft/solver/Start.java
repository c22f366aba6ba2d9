package dev.tailcraft.solver;

import dev.tailcraft.form.Point;

/**
 * Where rounds begin.
 *
 * @param multipliers by row, or empty if unknown
 * @param reducedCosts by variable; estimates, which rank the variables and say which will rest on a bound
 * @param blind whether the point says little about the optimum
 * @param noise the number of scenarios whose sampling noise stands between the point and the optimum
 */
record Start(Point point, double[] multipliers, double[] reducedCosts, boolean blind, double noise) {
    /** The noise of a start that owes nothing to the scenarios near a threshold. */
    static final double ALL = Double.POSITIVE_INFINITY;

    static Start near(Candidate candidate, double noise) {
        return new Start(candidate.point(), candidate.multipliers(), candidate.reducedCosts(), false, noise);
    }

    /** At a candidate that is not to be trusted. */
    static Start afresh(Candidate candidate) {
        return new Start(candidate.point(), candidate.multipliers(), candidate.reducedCosts(), true, ALL);
    }

    Start at(Point other) {
        return new Start(other, multipliers, reducedCosts, blind, noise);
    }

    Start withNoise(double other) {
        return new Start(point, multipliers, reducedCosts, blind, other);
    }
}
