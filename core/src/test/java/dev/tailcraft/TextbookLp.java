package dev.tailcraft;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The linear programs of Rockafellar and Uryasev and of Chekhlov et al., with a row and a variable for each scenario,
 * solved by OR-Tools. It shares no code with the product.
 */
final class TextbookLp {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static {
        Loader.loadNativeLibraries();
    }

    /** A linear form in the LP's variables; the key null holds the constant. */
    static final class Form {
        final Map<MPVariable, Double> terms = new LinkedHashMap<>();

        Form add(MPVariable variable, double coefficient) {
            terms.merge(variable, coefficient, Double::sum);
            return this;
        }

        Form add(double factor, Form other) {
            other.terms.forEach((variable, coefficient) -> add(variable, factor * coefficient));
            return this;
        }

        Form plus(double constant) {
            return new Form().add(1, this).add(null, constant);
        }
    }

    record Result(Status status, double value) {}

    final MPSolver solver = MPSolver.createSolver("GLOP");
    final MPVariable[] x;
    private final double[][] losses;
    private final double[] offsets;
    private final double[] weights;

    TextbookLp(double[][] losses, double[] offsets, double[] weights, double[] lower, double[] upper) {
        this.losses = losses;
        this.offsets = offsets;
        this.weights = weights;
        this.x = new MPVariable[lower.length];
        Arrays.setAll(x, i -> solver.makeNumVar(lower[i], upper[i], ""));
    }

    Form linear(double[] coefficients) {
        Form form = new Form();
        for (int i = 0; i < x.length; i++) {
            form.add(x[i], coefficients[i]);
        }
        return form;
    }

    /** Each scenario's loss times a sign. */
    List<Form> losses(double sign) {
        return IntStream.range(0, losses.length)
                .mapToObj(j -> new Form().add(sign, linear(losses[j]).plus(offsets[j])))
                .toList();
    }

    List<Form> centred(List<Form> values) {
        MPVariable mean = variable(-INFINITY);
        constrain(mean(values).add(mean, -1), 0, 0);
        return values.stream().map(value -> value.plus(0).add(mean, -1)).toList();
    }

    List<Form> drawdowns(List<Form> values) {
        List<Form> drawdowns = new ArrayList<>();
        Form previous = new Form();
        for (Form value : values) {
            previous = new Form().add(above(previous.plus(0).add(1, value)), 1);
            drawdowns.add(previous);
        }
        return drawdowns;
    }

    Form mean(List<Form> values) {
        Form mean = new Form();
        for (int j = 0; j < weights.length; j++) {
            mean.add(weights[j], values.get(j));
        }
        return mean;
    }

    Form regret(List<Form> values, double threshold) {
        return mean(values.stream()
                .map(value -> new Form().add(above(value.plus(-threshold)), 1))
                .toList());
    }

    Form cvar(List<Form> values, double level) {
        MPVariable z = variable(-INFINITY);
        List<Form> excesses =
                values.stream().map(value -> value.plus(0).add(z, -1)).toList();
        return new Form().add(z, 1).add(1 / (1 - level), regret(excesses, 0));
    }

    /** The largest value of positive weight, less a threshold, and no less than a floor. */
    Form max(List<Form> values, double threshold, double floor) {
        MPVariable top = variable(floor);
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] > 0) {
                constrain(values.get(j).plus(0).add(top, -1), -INFINITY, threshold);
            }
        }
        return new Form().add(top, 1);
    }

    Form distance(double[] centres) {
        Form sum = new Form();
        for (int i = 0; i < x.length; i++) {
            sum.add(above(new Form().add(x[i], 1).plus(-centres[i])), 1);
            sum.add(above(new Form().add(x[i], -1).plus(centres[i])), 1);
        }
        return sum;
    }

    MPVariable variable(double least) {
        return solver.makeNumVar(least, INFINITY, "");
    }

    /** A variable that is at least zero and at least the form. */
    private MPVariable above(Form form) {
        MPVariable excess = variable(0);
        constrain(form.plus(0).add(excess, -1), -INFINITY, 0);
        return excess;
    }

    void constrain(Form form, double least, double most) {
        double constant = form.terms.getOrDefault(null, 0.0);
        MPConstraint row = solver.makeConstraint(least - constant, most - constant);
        form.terms.forEach((variable, coefficient) -> {
            if (variable != null && Math.abs(coefficient) > 1e-15) {
                row.setCoefficient(variable, coefficient);
            }
        });
    }

    /** Settles feasibility first, because a presolver's "infeasible" may also mean unbounded. */
    Result minimize(Form goal) {
        try {
            if (solve() == MPSolver.ResultStatus.INFEASIBLE) {
                return new Result(Status.INFEASIBLE, Double.NaN);
            }
            goal.terms.forEach((variable, coefficient) -> {
                if (variable == null) {
                    solver.objective().setOffset(coefficient);
                } else if (Math.abs(coefficient) > 1e-15) {
                    solver.objective().setCoefficient(variable, coefficient);
                }
            });
            return switch (solve()) {
                case OPTIMAL -> new Result(Status.OPTIMAL, solver.objective().value());
                case INFEASIBLE, UNBOUNDED -> new Result(Status.UNBOUNDED, Double.NaN);
                default -> new Result(Status.UNKNOWN, Double.NaN);
            };
        } finally {
            solver.delete();
        }
    }

    private MPSolver.ResultStatus solve() {
        for (String more : List.of("use_dual_simplex:true", "use_preprocessing:false use_scaling:false", "")) {
            solver.reset();
            solver.setSolverSpecificParametersAsString(
                    "primal_feasibility_tolerance:1e-11 dual_feasibility_tolerance:1e-11 max_time_in_seconds:20 "
                            + more);
            MPSolver.ResultStatus status = solver.solve();
            if (status != MPSolver.ResultStatus.ABNORMAL) {
                return status;
            }
        }
        return MPSolver.ResultStatus.ABNORMAL;
    }
}
