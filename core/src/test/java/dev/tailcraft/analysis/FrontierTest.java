package dev.tailcraft.analysis;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarDev;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.regret;
import static dev.tailcraft.Functions.std;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Bounds;
import dev.tailcraft.Expression;
import dev.tailcraft.Functions;
import dev.tailcraft.Method;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrontierTest {
    private static final Scenarios MARKET = Markets.smooth(2, 500, 6);
    private static final Problem LIMITED = Problem.over(MARKET).bounds(0, 0.6);

    static List<Expression> risks() {
        return List.of(cvar(0.9), std(), regret(0.03));
    }

    @ParameterizedTest
    @MethodSource("risks")
    void eachPointIsASeparateSolveAndBothEndsAreEfficient(Expression risk) {
        Problem problem = LIMITED.minimize(risk);
        List<SweepPoint> points = Frontier.trace(problem, meanGain(), 7).points();
        assertThat(points).hasSize(7);
        assertThat(points.get(0).solution().objective())
                .isCloseTo(problem.solve().objective(), within(1e-10));
        assertThat(points.get(6).target())
                .isCloseTo(LIMITED.maximize(meanGain()).solve().objective(), within(1e-10));
        for (SweepPoint point : points) {
            assertThat(point.solution().status()).isEqualTo(Status.OPTIMAL);
            Solution alone =
                    problem.subjectTo(meanGain().atLeast(point.target())).solve();
            assertThat(point.solution().objective()).isCloseTo(alone.objective(), within(1e-9));
        }
        Solution justAbove = problem.subjectTo(meanGain().atLeast(points.get(0).target() + 1e-5))
                .solve();
        assertThat(justAbove.objective()).isGreaterThan(points.get(0).solution().objective() + 1e-11);
    }

    @Test
    void aFrontierOfValueAtRiskNeverFallsAndMeetsItsTargets() {
        Expression risk = Functions.var(0.9);
        Problem problem =
                Problem.over(Markets.smooth(2, 100, 4)).method(Method.A2).minimize(risk);
        Frontier frontier = Frontier.trace(problem, meanGain(), 8);
        assertThat(frontier.points())
                .allMatch(point -> point.solution().measure(meanGain()) >= point.target() - 1e-9)
                .extracting(point -> point.solution().measure(risk))
                .isSorted();
        assertThat(frontier.tangent(0)).isPresent();
    }

    @Test
    void theProjectionsKeepOneFigureAndLieOnTheFrontier() {
        Problem problem = LIMITED.minimize(cvar(0.9));
        Portfolio book = Portfolio.of(MARKET, 0.5, 0, 0, 0, 0, 0.5);
        Frontier frontier = Frontier.trace(problem, meanGain(), 3);
        Portfolio safer = frontier.withRewardOf(book).orElseThrow();
        assertThat(safer.measure(meanGain())).isCloseTo(book.measure(meanGain()), within(1e-10));
        assertThat(safer.measure(cvar(0.9))).isLessThan(book.measure(cvar(0.9)));
        Portfolio richer = frontier.withRiskOf(book).orElseThrow();
        assertThat(richer.measure(cvar(0.9))).isCloseTo(book.measure(cvar(0.9)), within(1e-9));
        assertThat(frontier.withRewardOf(richer).orElseThrow().measure(cvar(0.9)))
                .isCloseTo(book.measure(cvar(0.9)), within(1e-9));
    }

    @Test
    void noPointHasABetterRatioThanTheTangentPortfolio() {
        Frontier frontier = Frontier.trace(LIMITED.minimize(cvarDev(0.9)), meanGain(), 30);
        var ratio = meanGain().minus(0.002).over(cvarDev(0.9));
        double best = frontier.tangent(0.002).orElseThrow().measure(ratio);
        assertThat(frontier.points().stream()
                        .mapToDouble(point -> point.solution().measure(ratio))
                        .max()
                        .orElseThrow())
                .isBetween(0.995 * best, best * (1 + 1e-8));
        assertThat(frontier.tangent(1)).isEmpty();
    }

    @Test
    void aRewardWithoutLimitNeedsAnEnd() {
        Problem free = Problem.over(MARKET).bounds(Bounds.NONE).minimize(std());
        assertThat(Frontier.trace(free, meanGain(), 3).obstacle().orElseThrow().status())
                .isEqualTo(Status.UNBOUNDED);
        assertThat(Frontier.trace(free, meanGain(), 3, 0.05, Progress.NONE)
                        .points()
                        .get(2)
                        .solution()
                        .measure(meanGain()))
                .isCloseTo(0.05, within(1e-9));
        assertThatThrownBy(() -> Frontier.trace(free, cvar(0.9), 3)).hasMessageContaining("is a risk");
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        List<List<Double>> objectives = List.of(1, 3).stream()
                .map(threads ->
                        Frontier.trace(Problem.over(MARKET.withThreads(threads)).minimize(cvar(0.9)), meanGain(), 9)
                                .points()
                                .stream()
                                .map(point -> point.solution().objective())
                                .toList())
                .toList();
        assertThat(objectives.get(0)).isEqualTo(objectives.get(1));
    }

    @Test
    void aSweepGoesOnAfterAnInfeasibleValue() {
        List<SweepPoint> points = Sweep.over(
                List.of(0.02, -1.0, 0.03),
                cap -> LIMITED.maximize(meanGain()).subjectTo(cvar(0.9).atMost(cap)),
                Progress.NONE);
        assertThat(points.get(1).solution().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(points.get(2).solution().measure(cvar(0.9))).isCloseTo(0.03, within(1e-9));
    }
}
