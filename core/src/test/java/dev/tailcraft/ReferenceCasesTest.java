package dev.tailcraft;

import static dev.tailcraft.Functions.avgDrawdown;
import static dev.tailcraft.Functions.cdar;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarLower;
import static dev.tailcraft.Functions.cvarUpper;
import static dev.tailcraft.Functions.maxDrawdown;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.normalCvar;
import static dev.tailcraft.Functions.normalVar;
import static dev.tailcraft.Functions.regret;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values from the papers, and values worked out by hand. */
class ReferenceCasesTest {
    @Test
    void cvarSplitsAnAtomAsInRockafellarAndUryasev() {
        Portfolio six = Samples.losing(1, 2, 4, 8, 16, 32);
        assertThat(six.measure(cvar(2.0 / 3))).isCloseTo(24, within(1e-12));
        assertThat(six.measure(cvarUpper(2.0 / 3))).isCloseTo(24, within(1e-12));
        assertThat(six.measure(cvarLower(2.0 / 3))).isCloseTo(56.0 / 3, within(1e-12));
        assertThat(six.measure(cvar(7.0 / 12))).isCloseTo(8.0 / 5 + 32.0 / 5 + 64.0 / 5, within(1e-12));

        Portfolio four = Samples.losing(1, 2, 4, 8);
        assertThat(four.measure(var(7.0 / 8))).isEqualTo(8);
        assertThat(four.measure(cvar(7.0 / 8))).isEqualTo(8);
        assertThat(four.measure(cvarUpper(7.0 / 8))).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "10, 0.75, 8, 9.2",
        "10, 0.9, 9, 10",
        "10, 0.95, 10, 10",
        "100, 0.95, 95, 98",
        "1000000, 0.93, 930000, 965000.5"
    })
    void roundingDoesNotMoveAQuantile(int count, double level, double quantile, double tailMean) {
        Portfolio portfolio =
                Samples.losing(IntStream.rangeClosed(1, count).asDoubleStream().toArray());
        assertThat(portfolio.measure(var(level))).isEqualTo(quantile);
        assertThat(portfolio.measure(cvar(level))).isCloseTo(tailMean, withinPercentage(1e-10));
    }

    @Test
    void drawdownsStartFromAPeakOfZeroAndPoolAcrossPaths() {
        Portfolio path = Samples.losing(10, -5, 10, -20);
        assertThat(path.measure(cdar(0.5))).isEqualTo(12.5);
        assertThat(path.measure(maxDrawdown())).isEqualTo(15);
        assertThat(path.measure(avgDrawdown())).isEqualTo(7.5);

        Loss other = Loss.in("other", Samples.losing(30, -30, 1, 1).scenarios());
        assertThat(path.measure(cdar(0.75).of(Loss.OWN, other))).isEqualTo((30 + 15) / 2.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6, 1e9})
    void minimumCvarOfFiveScenariosScalesExactly(double scale) {
        Solution solution = Problem.over(Samples.five(gain -> scale * gain))
                .minimize(cvar(0.6))
                .solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective() / scale).isCloseTo(-22.0 / 147, within(1e-12));
        assertThat(solution.portfolio().toArray())
                .containsExactly(new double[] {31.0 / 147, 50.0 / 147, 66.0 / 147}, within(1e-12));
    }

    @Test
    void aSlackCapReportsTheRiskOfThePositions() {
        Solution solution = Problem.over(Samples.five())
                .maximize(meanGain())
                .subjectTo(cvar(0.6).atMost(50))
                .solve();

        assertThat(solution.portfolio().toArray()).containsExactly(1, 0, 0);
        assertThat(solution.constraint("cvar(0.6) <= 50").value()).isCloseTo(3, within(1e-14));
        assertThat(solution.constraint("cvar(0.6) <= 50").shadowPrice()).isZero();
    }

    @Test
    void threeNormalAssetsHaveThePublishedPortfolio() {
        Problem problem = Problem.over(Samples.threeAssets().sample(200_000, 1))
                .subjectTo(meanGain().atLeast(0.011));
        double[] published = {0.45201, 0.11557, 0.43242};
        double[][] risks = {{0.9, 0.06785, 0.09697}, {0.95, 0.09020, 0.11591}, {0.99, 0.13213, 0.15298}};

        Solution least = problem.minimize(variance()).solve();
        assertThat(least.portfolio().toArray()).containsExactly(published, within(1e-5));
        for (double[] risk : risks) {
            assertThat(problem.minimize(normalVar(risk[0])).solve().objective()).isCloseTo(risk[1], within(1e-5));
            assertThat(least.measure(normalCvar(risk[0]))).isCloseTo(risk[2], within(1e-5));
            // Three standard errors of 200,000 draws.
            Solution sampled = problem.minimize(cvar(risk[0])).solve();
            assertThat(sampled.objective()).isCloseTo(risk[2], withinPercentage(1.2));
            assertThat(sampled.portfolio().toArray()).containsExactly(published, within(0.05));
        }
    }

    @Test
    void twoBondsAreSplitByCvar() {
        Scenarios bonds = Scenarios.ofReturns(
                        Instruments.numbered(2), new double[][] {{2, 2}, {2, -100}, {-100, 2}, {-100, -100}})
                .withProbabilities(0.96 * 0.96, 0.96 * 0.04, 0.96 * 0.04, 0.04 * 0.04);

        assertThat(Problem.over(bonds).minimize(cvar(0.95)).solve().objective()).isCloseTo(50.632, within(1e-9));
        assertThat(Portfolio.of(bonds, 1, 0).measure(var(0.95))).isEqualTo(-2);
        assertThat(Portfolio.of(bonds, 1, 0).measure(cvar(0.95))).isCloseTo(79.6, within(1e-12));
    }

    @Test
    void regretAtTheOptimalVarHasTheOptimumOfCvar() {
        Problem problem = Problem.over(LargeProblemsTest.market(997, 12, false, 3));
        Solution tail = problem.minimize(cvar(0.9)).solve();
        double threshold = tail.measure(var(0.9));

        assertThat(threshold + problem.minimize(regret(threshold)).solve().objective() / 0.1)
                .isCloseTo(tail.objective(), within(1e-9));
    }

    @Test
    void likelihoodRatiosAreNotNormalised() {
        Scenarios tilted = Samples.losing(1, 2, 3, 4).scenarios().withLikelihoodRatios(0.4, 0.4, 0.2, 0.2);

        assertThat(Portfolio.current(tilted).measure(var(0.9))).isEqualTo(2);
        assertThat(Portfolio.current(tilted).measure(cvar(0.9))).isCloseTo(3.5, within(1e-14));
        assertThatThrownBy(() -> Portfolio.current(tilted).measure(cvar(0.5))).hasMessageContaining("sum to 0.3");
    }
}
