package dev.tailcraft.solver;

import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Drawdowns;
import dev.tailcraft.form.Entropic;
import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Squares;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.interior.Model;

/** How one form enters the small problem of each round, and what it learns from the answer. */
sealed interface Reduction
        permits BandReduction,
                DrawdownReduction,
                SquaresReduction,
                CurveReduction,
                DistancesReduction,
                EntropyReduction {
    static Reduction of(Form form, Program program) {
        if (form instanceof Hinges hinges) {
            return new BandReduction(hinges, program.variables());
        }
        if (form instanceof Drawdowns drawdowns) {
            return new DrawdownReduction(drawdowns);
        }
        if (form instanceof Squares squares) {
            return squares.oneSided() ? CurveReduction.of(squares) : new SquaresReduction(squares);
        }
        if (form instanceof Penalties penalties) {
            return CurveReduction.of(penalties);
        }
        if (form instanceof Entropic entropic) {
            return CurveReduction.of(entropic);
        }
        return form instanceof Distances distances
                ? new DistancesReduction(distances, program)
                : new EntropyReduction((Entropy) form);
    }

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
    Cut cut(Point point, double price);

    /** Chooses the scenarios that matter near a point, forgetting earlier choices. */
    default void focus(Point point, int freeVariables) {}

    /** The number of scenarios on the wrong side at a point of the small problem just solved. */
    default int misplaced(Point point, InteriorPoint solved) {
        return 0;
    }

    /** Takes in the misplaced scenarios, and keeps all that it had. */
    default void widen(Point point, InteriorPoint solved) {}

    /** The rows that it adds to the small problem. */
    int rows();
}
