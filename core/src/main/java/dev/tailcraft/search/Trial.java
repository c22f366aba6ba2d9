package dev.tailcraft.search;

import dev.tailcraft.form.Point;

/**
 * A point with its true figures.
 *
 * @param violation by how much the limits are broken, each relative to its size; zero if all hold
 * @param whole whether the positions are whole lots
 * @param reducedCosts of the convex program that gave the point, or empty
 */
record Trial(Point point, double objective, double violation, boolean whole, double[] reducedCosts) {
    private static final double NOISE = 1e-9;

    double[] x() {
        return point.values();
    }

    boolean isFeasible() {
        return violation == 0 && whole;
    }

    /** Nearer to feasible or, if both are, lower by more than rounding. */
    boolean beats(Trial other) {
        return (violation > 0 || other.violation > 0)
                ? violation < other.violation * (1 - 1e3 * NOISE)
                : objective < other.objective - NOISE * Math.abs(other.objective);
    }

    /** The other if it beats this one. */
    Trial or(Trial other) {
        return other.beats(this) ? other : this;
    }
}
