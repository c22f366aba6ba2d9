package dev.tailcraft;

import dev.tailcraft.function.PerInstrument;
import dev.tailcraft.input.InputException;
import dev.tailcraft.scenario.Scenarios;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An objective and constraints over scenarios. Immutable: each method returns a new problem.
 *
 * <pre>{@code
 * Solution s = Problem.over(scenarios).minimize(cvar(0.95)).subjectTo(meanGain().atLeast(0.0005)).solve();
 * }</pre>
 *
 * <p>Unless changed, the positions sum to 1 and none is negative.
 */
public final class Problem {
    // Each is set only on a fresh copy, before that copy is returned.
    private Scenarios scenarios;
    private Quantity objective = Expression.constant(0);
    private boolean maximizes;
    private List<Constraint> constraints = List.of();
    private Budget budget = Budget.of(1);
    private Bounds bounds = Bounds.LONG_ONLY;
    private @Nullable Duration timeLimit;
    private Map<String, Double> start = Map.of();

    private Problem(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    /** A problem with the default budget and bounds. Without an objective, it asks for any feasible positions. */
    public static Problem over(Scenarios scenarios) {
        return new Problem(scenarios);
    }

    /** With this objective, to be made as small as possible. */
    public Problem minimize(Quantity quantity) {
        return optimize(quantity, false);
    }

    /** With this objective, to be made as large as possible. */
    public Problem maximize(Quantity quantity) {
        return optimize(quantity, true);
    }

    private Problem optimize(Quantity quantity, boolean upward) {
        return changed(copy -> {
            copy.objective = quantity;
            copy.maximizes = upward;
        });
    }

    /** With further constraints. */
    public Problem subjectTo(Constraint... more) {
        return subjectTo(List.of(more));
    }

    /** With further constraints. */
    public Problem subjectTo(List<Constraint> more) {
        return withConstraints(
                Stream.concat(constraints.stream(), more.stream()).toList());
    }

    /** With these constraints in place of the present ones. The budget and bounds stay. */
    public Problem withConstraints(List<Constraint> others) {
        return changed(copy -> copy.constraints = List.copyOf(others));
    }

    /** With another budget. */
    public Problem budget(Budget other) {
        return changed(copy -> copy.budget = other);
    }

    /** With positions that sum to the given total. */
    public Problem budget(double total) {
        return budget(Budget.of(total));
    }

    /** With other bounds on every position. */
    public Problem bounds(Bounds other) {
        return changed(copy -> copy.bounds = other);
    }

    /** With other bounds on every position; either may be infinite. */
    public Problem bounds(double lower, double upper) {
        return bounds(new Bounds(lower, upper));
    }

    /** With a limit on the time to solve, after which the best feasible positions so far are returned. */
    public Problem timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InputException("The time limit is negative. Give a number of seconds, such as 60.");
        }
        return changed(copy -> copy.timeLimit = limit);
    }

    /** With a first guess, such as the solution of a similar problem, to save time. It need not be feasible. */
    public Problem startingFrom(Map<String, Double> positions) {
        return changed(copy -> copy.start = new PerInstrument.Given(positions).byName());
    }

    /** The same problem over other scenarios for the same instruments. */
    public Problem withScenarios(Scenarios others) {
        return changed(copy -> copy.scenarios = others);
    }

    /**
     * Solves the problem. How that ended is the solution's status; interrupting the thread acts like the time limit.
     *
     * @throws InputException if it names an unknown instrument or column, or uses a function in a way that no method
     *     can solve
     */
    public Solution solve() {
        return Optimiser.solve(this);
    }

    /** The scenarios. */
    public Scenarios scenarios() {
        return scenarios;
    }

    /** What is minimised or maximised. */
    public Quantity objective() {
        return objective;
    }

    /** Whether the objective is maximised. */
    public boolean maximizes() {
        return maximizes;
    }

    /** The constraints other than budget and bounds. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** The budget in force. */
    public Budget budget() {
        return budget;
    }

    /** The bounds in force. */
    public Bounds bounds() {
        return bounds;
    }

    /** The time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** The confidence levels of the tail functions in the objective, then in the constraints. */
    public List<Double> tailLevels() {
        return quantities()
                .flatMap(quantity -> quantity.tailLevels().stream())
                .distinct()
                .toList();
    }

    List<String> warnings() {
        return quantities()
                .flatMap(quantity -> quantity.warnings().stream())
                .distinct()
                .toList();
    }

    Map<String, Double> start() {
        return start;
    }

    private Stream<Quantity> quantities() {
        return Stream.concat(Stream.of(objective), constraints.stream().map(Constraint::expression));
    }

    private Problem changed(Consumer<Problem> change) {
        Problem copy = new Problem(scenarios);
        copy.objective = objective;
        copy.maximizes = maximizes;
        copy.constraints = constraints;
        copy.budget = budget;
        copy.bounds = bounds;
        copy.timeLimit = timeLimit;
        copy.start = start;
        change.accept(copy);
        return copy;
    }
}
