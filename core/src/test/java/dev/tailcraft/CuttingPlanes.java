package dev.tailcraft;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Kelley's method on OR-Tools: a lower bound on a convex problem from values and gradients alone, which the contract
 * test checks against definitions. It shares nothing with the solver.
 */
final class CuttingPlanes {
    private CuttingPlanes() {}

    /** Whether a minimisation with a budget, finite bounds and caps has no point below the claimed value. */
    static boolean confirms(Problem problem, Portfolio answer, double claimed) {
        Loader.loadNativeLibraries();
        MPSolver lp = MPSolver.createSolver("GLOP");
        try {
            lp.setSolverSpecificParametersAsString(
                    "primal_feasibility_tolerance:1e-11 dual_feasibility_tolerance:1e-11 use_preprocessing:false use_scaling:false use_dual_simplex:true");
            double[] x = answer.toArray();
            MPVariable[] positions = lp.makeNumVarArray(
                    x.length, problem.bounds().lower(), problem.bounds().upper());
            MPVariable level = lp.makeNumVar(claimed - 1, Double.POSITIVE_INFINITY, "");
            lp.objective().setCoefficient(level, 1);
            MPConstraint budget = lp.makeConstraint(1, 1);
            Arrays.stream(positions).forEach(position -> budget.setCoefficient(position, 1));
            for (int round = 0; round < 1500; round++) {
                Portfolio at = answer.withPositions(x);
                cut(lp, positions, at, (Expression) problem.objective(), 0).setCoefficient(level, -1);
                for (Constraint cap : problem.constraints()) {
                    cut(lp, positions, at, cap.expression(), cap.most());
                }
                MPSolver.ResultStatus status = lp.solve();
                if (status != MPSolver.ResultStatus.OPTIMAL || level.solutionValue() >= claimed) {
                    return status == MPSolver.ResultStatus.OPTIMAL;
                }
                // Halfway back toward the answer the cuts bite sooner; any point gives a valid one.
                double[] best = answer.toArray();
                double back = round % 3 == 0 ? 0 : round % 3 == 1 ? 0.5 : 0.99;
                Arrays.setAll(
                        x,
                        i -> Math.max(
                                problem.bounds().lower() + 1e-11,
                                back * best[i] + (1 - back) * positions[i].solutionValue()));
            }
            return false;
        } finally {
            lp.delete();
        }
    }

    private static MPConstraint cut(
            MPSolver lp, MPVariable[] positions, Portfolio at, Expression function, double most) {
        double[] gradient = at.gradient(function);
        double[] x = at.toArray();
        double constant = at.measure(function)
                - IntStream.range(0, x.length)
                        .mapToDouble(i -> gradient[i] * x[i])
                        .sum();
        MPConstraint row = lp.makeConstraint(
                Double.NEGATIVE_INFINITY, Double.isFinite(constant) ? most - constant : Double.POSITIVE_INFINITY);
        for (int i = 0; i < x.length && Double.isFinite(constant); i++) {
            row.setCoefficient(positions[i], Math.abs(gradient[i]) < 1e-14 ? 0 : gradient[i]);
        }
        return row;
    }
}
