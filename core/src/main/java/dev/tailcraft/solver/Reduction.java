package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.interior.Model;

/** How one form enters the small problem of each round, and what it learns from the answer. */
sealed interface Reduction
        permits BandReduction,
                SmoothReduction,
                DrawdownReduction,
                SquaresReduction,
                CurveReduction,
                DistancesReduction,
                EntropyReduction {
    /** A linear function that is nowhere above the form: its value at a point, and its slopes. */
    record Cut(double value, double[] slopes) {}

    /** The variables that it adds to the small problem. */
    int ownVariables();

    /** Adds {@code weight} times the form, or a relaxation of it, to a row. */
    void addTo(Frame frame, Model.Row row, double weight);

    /**
     * The cut that the solved small problem's multipliers define, made valid whatever their errors.
     *
     * @param price the form's weight times its row's multiplier
     */
    Cut cut(Point point, InteriorPoint solved, double price);

    /**
     * Chooses the scenarios that matter near a point, forgetting earlier choices.
     *
     * @param noise see {@link Start}
     */
    default void focus(Point point, int[] free, double noise) {}

    /** The number of scenarios on the wrong side at a point of the small problem just solved. */
    default int misplaced(Point point, InteriorPoint solved) {
        return 0;
    }

    /** Takes in the misplaced scenarios, and keeps all that it had. */
    default void widen(Point point, InteriorPoint solved) {}

    /** The rows that it adds to the small problem. */
    int rows();
}
