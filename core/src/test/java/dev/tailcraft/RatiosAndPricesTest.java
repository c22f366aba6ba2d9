package dev.tailcraft;

import static dev.tailcraft.Functions.bpoe;
import static dev.tailcraft.Functions.cdar;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarDev;
import static dev.tailcraft.Functions.evar;
import static dev.tailcraft.Functions.mad;
import static dev.tailcraft.Functions.maxLoss;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.semidev;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.turnover;
import static dev.tailcraft.Functions.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ratios, bPOE and shadow prices, each against a closed form or against separate solves. */
class RatiosAndPricesTest {
    private final Problem market = Problem.over(LargeProblemsTest.market(400, 6, false, 11));

    @Test
    void theTangentPortfolioIsTheInverseCovarianceTimesTheExcessMean() {
        double[] means = {0.03, 0.05, 0.02};
        double[] variances = {0.01, 0.04, 0.02};
        double[][] covariance = new double[3][3];
        IntStream.range(0, 3).forEach(i -> covariance[i][i] = variances[i]);
        double[] raw = Vectors.of(3, i -> (means[i] - 0.025) / variances[i]);
        Problem problem = Problem.over(NormalModel.of(Instruments.numbered(3), means, covariance)
                        .sample(10, 1))
                .maximize(meanGain().minus(0.025).over(std()))
                .bounds(Bounds.NONE);

        Solution solution = problem.solve();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.portfolio().toArray())
                .containsExactly(Vectors.times(1 / Vectors.sum(raw), raw), within(1e-6));
        assertThat(solution.bound()).isCloseTo(solution.objective(), withinPercentage(1e-6));
        // Above the least risky portfolio's mean, no line from the risk-free rate touches the frontier.
        assertThat(problem.maximize(meanGain().minus(0.04).over(std())).solve().status())
                .isEqualTo(Status.UNBOUNDED);
    }

    static List<Expression> risks() {
        return List.of(cvar(0.9), cvarDev(0.8), mad(), semidev(), cdar(0.9), evar(0.9), maxLoss());
    }

    @ParameterizedTest
    @MethodSource("risks")
    void aRatioUnderABudgetOfZeroIsThatOfAnyFixedReward(Expression risk) {
        Problem neutral = market.budget(0);
        double least = neutral.bounds(Bounds.NONE)
                .minimize(risk)
                .subjectTo(meanGain().equalTo(0.1))
                .solve()
                .objective();

        for (Bounds bounds : List.of(new Bounds(-1, 1), Bounds.NONE)) {
            Solution solution =
                    neutral.bounds(bounds).maximize(meanGain().over(risk)).solve();
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(0.1 / least, withinPercentage(1e-6));
        }
    }

    /** These risks are homogeneous, so the best ratio is one over the least risk at a mean of 1, with no budget. */
    @ParameterizedTest
    @MethodSource("risks")
    void aRatioHasTheOptimumOfItsRescaledProblem(Expression risk) {
        double least = market.minimize(risk)
                .subjectTo(meanGain().equalTo(1))
                .budget(Budget.NONE)
                .solve()
                .objective();
        Solution most = market.maximize(meanGain().over(risk)).solve();

        assertThat(most.status()).isEqualTo(Status.OPTIMAL);
        assertThat(most.objective()).isCloseTo(1 / least, withinPercentage(1e-6));
        assertThat(most.constraints()).extracting(ConstraintResult::name).containsExactly("budget", "bounds");
        assertThat(market.minimize(risk.over(meanGain())).solve().objective()).isCloseTo(least, withinPercentage(1e-6));
    }

    @Test
    void cashAtTheRiskFreeRateLeavesTheRatioAsItIs() {
        double[][] gains = {{0.01, 0.1, -0.02}, {0.01, -0.06, 0.05}, {0.01, 0.05, 0.03}, {0.01, 0, -0.01}};
        Problem problem = Problem.over(Scenarios.ofReturns(Instruments.numbered(3), gains))
                .maximize(meanGain().minus(0.01).over(std()));

        Solution withCash = problem.solve();
        assertThat(withCash.status()).isEqualTo(Status.OPTIMAL);
        assertThat(withCash.objective())
                .isCloseTo(problem.subjectTo(position("x1").equalTo(0)).solve().objective(), withinPercentage(1e-6));
    }

    @Test
    void aRatioWithoutRewardOrWithoutRiskIsExplained() {
        Solution losing = Problem.over(Samples.five(gain -> gain - 5))
                .maximize(meanGain().over(cvarDev(0.6)))
                .solve();
        assertThat(losing.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(losing.explanation().orElseThrow()).startsWith("No portfolio has a positive mean_gain");

        assertThat(Problem.over(Samples.five())
                        .maximize(meanGain().over(cvar(0.6)))
                        .solve()
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void bufferedProbabilityInvertsCvar() {
        double least = market.minimize(cvar(0.9)).solve().objective();
        Solution buffered = market.minimize(bpoe(least)).solve();
        assertThat(buffered.status()).isEqualTo(Status.OPTIMAL);
        assertThat(buffered.objective()).isCloseTo(0.1, within(1e-9));

        Problem greedy = market.maximize(meanGain());
        assertThat(greedy.subjectTo(bpoe(1.1 * least).atMost(0.1)).solve().objective())
                .isCloseTo(
                        greedy.subjectTo(cvar(0.9).atMost(1.1 * least)).solve().objective(), within(1e-10));
        assertThat(market.minimize(bpoe(-9)).solve().objective()).isEqualTo(1);
        assertThat(market.minimize(bpoe(99)).solve().objective()).isZero();
    }

    @Test
    void shadowPricesAreTheSlopesOfTheOptimum() {
        double risk = 1.05 * market.minimize(cvar(0.9)).solve().objective();
        Problem greedy = market.maximize(meanGain());
        assertPrice(limit -> greedy.subjectTo(cvar(0.9).atMost(limit)), risk, 0);
        assertPrice(limit -> greedy.subjectTo(bpoe(risk).atMost(limit)), 0.1013, 0);
        assertPrice(
                limit ->
                        market.minimize(std()).subjectTo(position("x2").times(2).atLeast(limit)),
                1.2,
                0);
        assertPrice(
                limit -> market.minimize(mad())
                        .subjectTo(position("x1").plus(position("x2")).between(limit, 1)),
                0.9,
                0);
        assertPrice(limit -> market.minimize(cvar(0.9)).budget(limit), 1, 0);
        assertPrice(
                limit -> market.maximize(meanGain().over(std()))
                        .subjectTo(position("x1").atLeast(limit)),
                0.7,
                0);
        assertPrice(limit -> market.minimize(variance()).bounds(0.15 - limit, 0.18 + limit), 0, 1);
    }

    private static void assertPrice(DoubleFunction<Problem> problem, double limit, int constraint) {
        double step = 1e-5;
        double slope = (problem.apply(limit + step).solve().objective()
                        - problem.apply(limit - step).solve().objective())
                / (2 * step);
        assertThat(slope).isNotZero();
        assertThat(problem.apply(limit).solve().constraints().get(constraint).shadowPrice())
                .isCloseTo(slope, withinPercentage(0.1));
    }

    @Test
    void otherScenarioSetsAreMatchedByName() {
        Scenarios stress =
                Scenarios.ofLosses(Instruments.named("C", "spare", "A", "B"), new double[][] {{0, 99, 10, 0}});
        Solution solution = Problem.over(Samples.five())
                .maximize(meanGain())
                .subjectTo(maxLoss().of(Loss.in("stress", stress)).atMost(4))
                .solve();

        assertThat(solution.portfolio().toArray()).containsExactly(new double[] {0.4, 0.6, 0}, within(1e-11));
    }

    @Test
    void positionsThatAreNotTradedStayExactly() {
        Solution solution =
                market.minimize(cvar(0.9).plus(turnover().times(0.2))).solve();

        assertThat(solution.positions().values())
                .contains(1.0 / 6)
                .noneMatch(x -> x != 1.0 / 6 && Math.abs(x - 1.0 / 6) < 1e-7);
    }
}
