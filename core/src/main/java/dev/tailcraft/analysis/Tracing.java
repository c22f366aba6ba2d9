package dev.tailcraft.analysis;

import dev.tailcraft.Constraint;
import dev.tailcraft.Expression;
import dev.tailcraft.Problem;
import dev.tailcraft.Ratio;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Traces a {@link Frontier}: first the ends, then by halving. Each solve starts from the blend of its solved neighbours,
 * which meets its floor and holds the instruments that matter. Solves of one generation run side by side.
 */
final class Tracing {
    private static final double ROUNDING = 1e-9;
    /** The share of the frontier's length at which it is probed for a start that costs no risk. */
    private static final double PROBE = 1e-3;

    private final Problem problem;
    private final Expression reward;
    private final int count;
    private final int threads;
    private final Steps steps;
    private final double sign;

    Tracing(Problem problem, Expression reward, int count, Progress progress) {
        this.problem = problem;
        this.reward = reward;
        this.count = count;
        this.threads = problem.scenarios().threads();
        this.steps = new Steps(progress, count + 2);
        this.sign = problem.maximizes() ? -1 : 1;
    }

    static Problem floored(Problem problem, Expression reward, double target) {
        return problem.subjectTo(reward.atLeast(target).named(Frontier.TARGET));
    }

    /** The most reward with an objective at least as good as a limit. */
    static Problem capped(Problem problem, Expression reward, double limit) {
        Expression excess = problem.objective() instanceof Ratio ratio
                ? ratio.numerator().minus(ratio.denominator().times(limit))
                : ((Expression) problem.objective()).minus(limit);
        Constraint cap = problem.maximizes() ? excess.atLeast(0) : excess.atMost(0);
        return problem.maximize(reward).subjectTo(cap.named("risk"));
    }

    static boolean isConvex(Problem problem) {
        return problem.objective() instanceof Expression objective
                && (problem.maximizes() ? objective.isConcave() : objective.isConvex())
                && problem.constraints().stream()
                        .allMatch(rule -> (rule.most() == Double.POSITIVE_INFINITY
                                        || rule.expression().isConvex())
                                && (rule.least() == Double.NEGATIVE_INFINITY
                                        || rule.expression().isConcave()));
    }

    Frontier upTo(double limit) {
        List<SweepPoint> ends =
                steps.map(2, threads, end -> end == 0 ? Sweep.solve(Double.NaN, problem) : highEnd(limit));
        for (SweepPoint end : ends) {
            if (!end.solution().status().hasPositions()) {
                return new Frontier(problem, reward, List.of(), Optional.of(end.solution()));
            }
        }
        SweepPoint high = ends.get(1);
        SweepPoint[] points = between(lowEnd(ends.get(0), high), high);
        if (!isConvex(problem)) {
            removeDominated(points);
        }
        steps.advance();
        return new Frontier(problem, reward, Arrays.asList(points), Optional.empty());
    }

    private SweepPoint highEnd(double limit) {
        SweepPoint most = Sweep.solve(limit, problem.maximize(reward));
        Solution solution = most.solution();
        if (!solution.status().hasPositions()) {
            return solution.status() == Status.UNBOUNDED && Double.isFinite(limit) ? solve(limit, Map.of()) : most;
        }
        double target = Math.min(limit, solution.objective());
        SweepPoint end = solve(target, solution.positions());
        return end.solution().status().hasPositions()
                ? end
                : solve(target - ROUNDING * Math.abs(target), solution.positions());
    }

    /** Of the portfolios with the least risk, which are many where regret is zero, the one with the most reward. */
    private SweepPoint lowEnd(SweepPoint free, SweepPoint high) {
        Solution least = free.solution();
        SweepPoint low = new SweepPoint(least.measure(reward), problem, least, free.seconds());
        double noise = ROUNDING
                * (Math.abs(least.objective()) + Math.abs(high.solution().objective()));
        if (high.target() <= low.target()) {
            return low;
        }
        if (excess(high, low) <= noise) {
            return high;
        }
        if (!isConvex(problem)) {
            return low;
        }
        SweepPoint probe = solve(low.target() + PROBE * (high.target() - low.target()), least.positions());
        steps.advance();
        if (!(excess(probe, low) <= noise)) {
            return low;
        }
        Solution most = capped(problem, reward, least.objective())
                .startingFrom(probe.solution().positions())
                .solve();
        SweepPoint better = most.status().hasPositions() ? solve(most.objective(), most.positions()) : probe;
        return excess(better, low) <= 10 * noise ? better : probe;
    }

    /** How much worse one point's objective is than another's; NaN if either has none. */
    private double excess(SweepPoint one, SweepPoint other) {
        return one.solution().status().hasPositions()
                        && other.solution().status().hasPositions()
                ? sign * (one.solution().objective() - other.solution().objective())
                : Double.NaN;
    }

    private SweepPoint[] between(SweepPoint low, SweepPoint high) {
        SweepPoint[] points = new SweepPoint[count];
        Arrays.fill(points, low);
        if (high.target() <= low.target()) {
            return points;
        }
        points[count - 1] = high;
        List<Gap> gaps = count > 2 ? List.of(new Gap(0, count - 1)) : List.of();
        while (!gaps.isEmpty()) {
            List<Gap> open = gaps;
            List<SweepPoint> solved = steps.map(open.size(), threads, g -> {
                Gap gap = open.get(g);
                return solve(
                        low.target() + (high.target() - low.target()) * gap.middle() / (count - 1),
                        blend(points[gap.left()], points[gap.right()], gap.share()));
            });
            gaps = new ArrayList<>();
            for (int g = 0; g < open.size(); g++) {
                points[open.get(g).middle()] = solved.get(g);
                gaps.addAll(open.get(g).halves());
            }
        }
        return points;
    }

    /** The unsolved points between two solved ones. */
    private record Gap(int left, int right) {
        int middle() {
            return (left + right) / 2;
        }

        double share() {
            return (middle() - left) / (double) (right - left);
        }

        List<Gap> halves() {
            return List.of(new Gap(left, middle()), new Gap(middle(), right)).stream()
                    .filter(half -> half.right - half.left > 1)
                    .toList();
        }
    }

    private static Map<String, Double> blend(SweepPoint left, SweepPoint right, double share) {
        Map<String, Double> blend = new LinkedHashMap<>();
        if (left.solution().status().hasPositions() && right.solution().status().hasPositions()) {
            left.solution().positions().forEach((name, position) -> blend.put(name, (1 - share) * position));
            right.solution().positions().forEach((name, position) -> blend.merge(name, share * position, Double::sum));
        }
        return blend;
    }

    /** A search may miss what it found for a higher target, although those positions meet the lower one too. */
    private void removeDominated(SweepPoint[] points) {
        for (int k = count - 2; k >= 0; k--) {
            SweepPoint above = points[k + 1];
            if (above.solution().status().hasPositions() && !(excess(points[k], above) <= 0)) {
                SweepPoint again = solve(points[k].target(), above.solution().positions());
                points[k] = excess(again, above) <= 0
                        ? again
                        : new SweepPoint(again.target(), above.problem(), above.solution(), again.seconds());
            }
        }
    }

    private SweepPoint solve(double target, Map<String, Double> start) {
        return Sweep.solve(target, floored(problem, reward, target).startingFrom(start));
    }
}
