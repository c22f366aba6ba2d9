package dev.tailcraft.analysis;

import dev.tailcraft.Expression;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.input.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

    /** The projection along the risk axis: the best objective with at least a portfolio's reward, if any has that. */
    public Optional<Portfolio> withRewardOf(Portfolio portfolio) {
        double target = portfolio.measure(reward);
        return found(
                points.isEmpty() || target > points.get(0).target()
                        ? Tracing.floored(problem, reward, target).solve()
                        : points.get(0).solution());
    }

    /** The projection along the reward axis: the most reward with an objective as good as a portfolio's, if any is. */
    public Optional<Portfolio> withRiskOf(Portfolio portfolio) {
        double limit = portfolio.measure(problem.objective());
        if (!Double.isFinite(limit)) {
            return Optional.empty();
        }
        double sign = problem.maximizes() ? -1 : 1;
        Map<String, Double> start = Map.of();
        for (SweepPoint point : points) {
            Solution solved = point.solution();
            start = solved.status().hasPositions() && sign * solved.objective() <= sign * limit
                    ? solved.positions()
                    : start;
        }
        // Beyond the frontier's end the limit is slack, and of the many portfolios with the most reward the end is
        // best.
        return found(Tracing.capped(problem, reward, limit).startingFrom(start).solve())
                .map(most -> points.stream()
                        .skip(Math.max(0, points.size() - 1))
                        .filter(end -> sign * end.solution().objective() <= sign * limit
                                && end.target() >= most.measure(reward) - 1e-9 * Math.abs(end.target()))
                        .map(end -> end.solution().portfolio())
                        .findFirst()
                        .orElse(most));
    }

    private static Optional<Portfolio> found(Solution solution) {
        return solution.status().hasPositions() ? Optional.of(solution.portfolio()) : Optional.empty();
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
        return found(problem.maximize(premium.over(risk))
                .startingFrom(best.get().positions())
                .solve());
    }
}
