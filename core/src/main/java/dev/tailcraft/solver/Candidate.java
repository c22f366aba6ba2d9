package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import java.util.stream.IntStream;

/**
 * A point with its exact values and the multipliers that came with it. Arrays by row hold the objective first, then
 * each limit.
 *
 * @param sizes the magnitude of each row's terms, against which its tolerance is measured
 * @param reducedCosts the Lagrangian's slope in each variable
 * @param bound the least of the Lagrangian, which no feasible point undercuts
 */
public record Candidate(
        Point point, double[] values, double[] sizes, double[] multipliers, double[] reducedCosts, double bound) {
    /** A limit holds if it is broken by no more than this share of its size. */
    public static final double FEASIBILITY = 1e-10;
    /** A point is optimal if the bound is within this share of its objective. */
    public static final double GAP = 5e-9;
    /** Zero has no relative error, so an objective that cancels to below this share of its size counts as that. */
    static final double SMALL_OBJECTIVE = 2e-4;
    /** The same, once every way to a finer bound has been tried. */
    static final double SMALL_OBJECTIVE_AT_WORST = 2e-2;

    public double objective() {
        return values[0];
    }

    /** The same point, valued in the program of which its own was a relaxation. */
    Candidate in(Program whole) {
        double[] exact = whole.sums().stream().mapToDouble(sum -> sum.at(point)).toArray();
        return new Candidate(point, exact, sizes, multipliers, reducedCosts, bound);
    }

    /** By how much a row is broken, or zero if that is within the tolerance. */
    double violation(Program program, int row) {
        double violation = program.limits().get(row - 1).violation(values[row]);
        return violation <= FEASIBILITY * sizes[row] ? 0 : violation;
    }

    boolean isFeasible(Program program) {
        return Double.isFinite(values[0])
                && IntStream.range(1, values.length).allMatch(r -> violation(program, r) == 0);
    }

    /** For a program without an objective: whether the bound on the priced violations exceeds what is tolerated. */
    boolean provesInfeasible() {
        double tolerated = 0;
        for (int r = 1; r < sizes.length; r++) {
            tolerated += Math.abs(multipliers[r]) * FEASIBILITY * sizes[r];
        }
        return bound - objective() > tolerated / 2;
    }

    /** The objective plus each violation at its price. */
    double merit(Program program, double[] prices) {
        double merit = values[0];
        for (int r = 1; r < values.length; r++) {
            merit += prices[r] * violation(program, r);
        }
        return merit;
    }

    /** Whether a bound proves that a value at this point is optimal. */
    boolean closes(double value, double least, double small) {
        return Double.isFinite(value) && Math.abs(value - least) <= GAP * Math.max(Math.abs(value), small * sizes[0]);
    }
}
