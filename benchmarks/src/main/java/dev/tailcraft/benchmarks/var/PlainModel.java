package dev.tailcraft.benchmarks.var;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.tailcraft.Expression;
import dev.tailcraft.Portfolio;
import dev.tailcraft.scenario.Scenarios;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;

/** The textbook mixed-integer models, on SCIP with its default settings. Positions are long and sum to 1. */
final class PlainModel {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Scenarios scenarios;
    private final MPSolver solver;
    private final MPVariable[] x;

    private PlainModel(Scenarios scenarios, double cap) {
        Loader.loadNativeLibraries();
        this.scenarios = scenarios;
        this.solver = MPSolver.createSolver("SCIP");
        this.x = solver.makeNumVarArray(scenarios.instruments().count(), 0, cap);
        MPConstraint budget = solver.makeConstraint(1, 1);
        Arrays.stream(x).forEach(position -> budget.setCoefficient(position, 1));
    }

    /** A switch for each scenario, whose M is its largest cell less the least cell of all. */
    static PlainModel leastVar(Scenarios scenarios, double level, double cap) {
        PlainModel model = new PlainModel(scenarios, cap);
        MPSolver solver = model.solver;
        double least = INFINITY;
        for (int j = 0; j < scenarios.count(); j++) {
            least = Math.min(least, Arrays.stream(scenarios.row(j)).min().orElseThrow());
        }
        MPVariable quantile = solver.makeNumVar(least, INFINITY, "");
        MPConstraint tail = solver.makeConstraint(0, Math.floor((1 - level) * scenarios.count() + 1e-9));
        for (int j = 0; j < scenarios.count(); j++) {
            MPVariable discarded = solver.makeBoolVar("");
            MPConstraint row = model.loss(j, -INFINITY, 0);
            row.setCoefficient(quantile, -1);
            row.setCoefficient(
                    discarded, least - Arrays.stream(scenarios.row(j)).max().orElseThrow());
            tail.setCoefficient(discarded, 1);
        }
        solver.objective().setCoefficient(quantile, 1);
        return model;
    }

    /** A switch for each instrument. */
    static PlainModel leastMeanAbs(Scenarios scenarios, int names) {
        PlainModel model = new PlainModel(scenarios, 1);
        MPSolver solver = model.solver;
        double[] offsets = scenarios.offsets().orElseThrow();
        for (int j = 0; j < scenarios.count(); j++) {
            MPConstraint row = model.loss(j, -offsets[j], -offsets[j]);
            for (int sign = -1; sign <= 1; sign += 2) {
                MPVariable part = solver.makeNumVar(0, INFINITY, "");
                row.setCoefficient(part, sign);
                solver.objective().setCoefficient(part, 1);
            }
        }
        MPConstraint count = solver.makeConstraint(0, names);
        for (MPVariable position : model.x) {
            MPVariable held = solver.makeBoolVar("");
            MPConstraint link = solver.makeConstraint(-INFINITY, 0);
            link.setCoefficient(position, 1);
            link.setCoefficient(held, -1);
            count.setCoefficient(held, 1);
        }
        return model;
    }

    private MPConstraint loss(int scenario, double least, double most) {
        MPConstraint row = solver.makeConstraint(least, most);
        double[] cells = scenarios.row(scenario);
        for (int i = 0; i < x.length; i++) {
            row.setCoefficient(x[i], cells[i]);
        }
        return row;
    }

    /** The measure of the best positions found in the time, or infinity if there are none. */
    double best(Expression measure, Duration limit) {
        solver.setTimeLimit(limit.toMillis());
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        MPSolver.ResultStatus status = solver.solve();
        System.out.println(
                "  SCIP had " + (clock.getCurrentThreadCpuTime() - start) / 1_000_000_000 + " s of processor time");
        boolean found = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        double value = found
                ? Portfolio.of(
                                scenarios,
                                Arrays.stream(x)
                                        .mapToDouble(MPVariable::solutionValue)
                                        .toArray())
                        .measure(measure)
                : INFINITY;
        solver.delete();
        return value;
    }
}
