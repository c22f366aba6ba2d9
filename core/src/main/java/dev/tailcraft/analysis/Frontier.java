package dev.tailcraft.analysis;

import dev.tailcraft.Expression;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.input.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The efficient frontier of a problem: its best objective, such as the least risk, for each of evenly spaced floors on
 * a reward. It runs from the reward that comes with the least risk to the most reward. Immutable.
 *
 * <pre>{@code
 * Frontier frontier = Frontier.trace(Problem.over(scenarios).minimize(cvar(0.95)), meanGain(), 20);
 * }</pre>
 */
public final class Frontier {
    /** The name of the constraint that holds each point's floor; its shadow price is the frontier's slope. */
    public static final String TARGET = "target";

    private final Problem problem;
    private final Expression reward;
    private final List<SweepPoint> points;
    private final Optional<Solution> obstacle;

    Frontier(Problem problem, Expression reward, List<SweepPoint> points, Optional<Solution> obstacle) {
        this.problem = problem;
        this.reward = reward;
        this.points = List.copyOf(points);
        this.obstacle = obstacle;
    }

    /** The whole frontier, with both ends among its points. */
    public static Frontier trace(Problem problem, Expression reward, int points) {
        return trace(problem, reward, points, Double.POSITIVE_INFINITY, Progress.NONE);
    }

    /** The frontier up to a reward, or to the most there is if that is less. */
    public static Frontier trace(Problem problem, Expression reward, int points, double upTo, Progress progress) {
        if (points < 2) {
            throw new InputException("A frontier has two ends, so it needs at least 2 points, not " + points + ".");
        }
        if (reward.isConvex() && !reward.isLinear()) {
            throw new InputException("A frontier runs to the most of what is swept, and " + reward + " is a risk."
                    + " Minimise it, and sweep a reward such as mean_gain.");
        }
        return new Tracing(problem, reward, points, progress).upTo(upTo);
    }

    /** The points by rising target; none if there is an {@link #obstacle}. */
    public List<SweepPoint> points() {
        return points;
    }

    /** The solve that shows why an end does not exist: it is infeasible, unbounded or unknown. */
    public Optional<Solution> obstacle() {
        return obstacle;
    }

    /** The projection along the risk axis: the best objective with at least a portfolio's reward. */
    public Solution withRewardOf(Portfolio portfolio) {
        double target = portfolio.measure(reward);
        return points.isEmpty() || target > points.get(0).target()
                ? Tracing.floored(problem, reward, target).solve()
                : points.get(0).solution();
    }

    /** The projection along the reward axis: the most reward with an objective as good as a portfolio's. */
    public Solution withRiskOf(Portfolio portfolio) {
        double limit = portfolio.measure(problem.objective());
        Solution most = Tracing.capped(problem, reward, limit).solve();
        if (!most.status().hasPositions()) {
            return most;
        }
        // Beyond the frontier's end the limit is slack, and many portfolios have the most reward.
        Solution efficient = Tracing.floored(problem, reward, most.objective())
                .startingFrom(most.positions())
                .solve();
        double sign = problem.maximizes() ? -1 : 1;
        return efficient.status().hasPositions()
                        && sign * efficient.objective() < sign * most.measure(problem.objective())
                ? efficient
                : most;
    }

    /**
     * The portfolio with the most reward beyond a risk-free one for each unit of risk. For a convex risk it is solved
     * for; for another, such as VaR, it is the best of the points. There is none unless the frontier's risk is positive
     * and some reward exceeds the risk-free one.
     */
    public Optional<Portfolio> tangent(double riskFree) {
        List<Solution> solved = points.stream()
                .map(SweepPoint::solution)
                .filter(solution -> solution.status().hasPositions())
                .toList();
        Expression premium = reward.minus(riskFree);
        if (problem.maximizes()
                || !(problem.objective() instanceof Expression risk)
                || solved.stream().anyMatch(point -> point.objective() <= 0 && point.measure(premium) > 0)) {
            return Optional.empty();
        }
        Optional<Solution> best = solved.stream()
                .filter(point -> point.measure(premium) > 0)
                .max(Comparator.comparing(point -> point.measure(premium.over(risk))));
        if (best.isEmpty() || !Tracing.isConvex(problem) || !reward.isConcave()) {
            return best.map(Solution::portfolio);
        }
        Solution exact = problem.maximize(premium.over(risk))
                .startingFrom(best.get().positions())
                .solve();
        return exact.status().hasPositions() ? Optional.of(exact.portfolio()) : Optional.empty();
    }
}
