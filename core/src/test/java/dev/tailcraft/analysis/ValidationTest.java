package dev.tailcraft.analysis;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.var;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Expression;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValidationTest {
    private static final Expression RISK = cvar(0.9);
    private static final double[][] RETURNS = Markets.returns(9, 120, 5);
    private static final NormalModel MODEL = NormalModel.of(
            Instruments.numbered(2), new double[] {0.01, 0.02}, new double[][] {{0.01, 0.002}, {0.002, 0.02}});

    private static Problem problemOn(double[][] returns) {
        return Problem.over(Scenarios.ofReturns(Instruments.numbered(5), returns))
                .minimize(RISK);
    }

    private static Validation validate(Problem problem, Resampling resampling) {
        return Validation.of(problem, resampling, List.of(RISK, position("x1")), Progress.NONE);
    }

    @Test
    void foldsPoolTheLossesOfSeparateSolves() {
        Validation validation = validate(problemOn(RETURNS), Resampling.folds(4, OptionalLong.empty()));
        double[] pooled = new double[120];
        double first = 0;
        for (int fold = 0; fold < 4; fold++) {
            int left = fold;
            Solution solved = problemOn(IntStream.range(0, 120)
                            .filter(row -> row / 30 != left)
                            .mapToObj(row -> RETURNS[row])
                            .toArray(double[][]::new))
                    .solve();
            double[] losses =
                    problemOn(RETURNS).scenarios().losses(solved.portfolio().toArray());
            System.arraycopy(losses, 30 * fold, pooled, 30 * fold, 30);
            first += solved.measure(position("x1")) / 4;
        }
        Arrays.sort(pooled);
        assertThat(validation.outOfSample(RISK))
                .isCloseTo(Arrays.stream(pooled, 108, 120).average().orElseThrow(), within(1e-10))
                .isGreaterThan(validation.inSample(RISK).mean());
        assertThat(validation.outOfSample(position("x1"))).isCloseTo(first, within(1e-8));
    }

    @Test
    void theHeldOutRowsDoNotReachTheOptimiser() {
        double[][] changed = RETURNS.clone();
        System.arraycopy(Markets.returns(10, 30, 5), 0, changed, 90, 30);
        Resampling last = Resampling.holdOut(0.25, OptionalLong.empty());
        Validation one = validate(problemOn(RETURNS), last);
        Validation other = validate(problemOn(changed), last);
        assertThat(other.runs().get(0).positions()).isEqualTo(one.runs().get(0).positions());
        assertThat(other.outOfSample(RISK)).isNotEqualTo(one.outOfSample(RISK));
    }

    @Test
    void shuffledFoldsTestEveryScenarioOnce() {
        Problem fixed = problemOn(RETURNS).bounds(0.2, 0.2);
        Validation validation = validate(fixed, Resampling.folds(7, OptionalLong.of(3)));
        assertThat(validation.pooled().orElseThrow().losses())
                .containsExactly(Portfolio.current(fixed.scenarios()).losses(), within(1e-15));
    }

    @Test
    void freshSeedsAreTheSeedsThatFollow() {
        Problem problem = Problem.over(MODEL.sample(300, 5)).minimize(RISK);
        Validation validation = validate(problem, Resampling.freshSeeds(2));
        double one = problem.withScenarios(MODEL.sample(300, 6)).solve().measure(position("x1"));
        double other = problem.withScenarios(MODEL.sample(300, 7)).solve().measure(position("x1"));
        assertThat(validation.positionVariance()).isCloseTo((one - other) * (one - other), within(1e-10));
        Validation.Run first = validation.runs().get(0);
        assertThat(first.outOfSample())
                .containsEntry(
                        RISK,
                        Portfolio.of(MODEL.sample(300, 7), first.positions()).measure(RISK));
        assertThatThrownBy(() -> validate(problemOn(RETURNS), Resampling.freshSeeds(2)))
                .hasMessageContaining("bootstrap");
    }

    @Test
    void theBootstrapFindsTheStandardErrorOfAMean() {
        Problem fixed = problemOn(RETURNS).minimize(meanGain()).bounds(0.2, 0.2);
        double error = Portfolio.current(fixed.scenarios()).measure(std()) / Math.sqrt(120);
        assertThat(Validation.of(fixed, Resampling.bootstrap(200, 1), List.of(meanGain()), Progress.NONE)
                        .inSample(meanGain())
                        .deviation())
                .isCloseTo(error, within(0.15 * error));
    }

    @Test
    void aRunWithoutPositionsIsKeptAndNothingIsPooled() {
        Validation validation = validate(
                problemOn(RETURNS).subjectTo(meanGain().atLeast(1)), Resampling.folds(2, OptionalLong.empty()));
        assertThat(validation.runs()).extracting(Validation.Run::status).containsOnly(Status.INFEASIBLE);
        assertThat(validation.outOfSample(RISK)).isNaN();
    }

    @Test
    void theMatchingLevelOfTenLossesIsWorkedOutByHand() {
        double[][] losses =
                IntStream.rangeClosed(1, 10).mapToObj(k -> new double[] {k}).toArray(double[][]::new);
        Portfolio book = Portfolio.of(Scenarios.ofLosses(Instruments.numbered(1), losses), 1);
        assertThat(book.measure(var(0.8))).isEqualTo(8);
        // The mean of 6 to 10 is 8.
        assertThat(MatchingLevel.ofCvar(book, 0.8).orElseThrow()).isCloseTo(0.5, within(1e-10));
        assertThat(MatchingLevel.ofCvar(book, 0.95)).hasValue(0.95);
        assertThat(MatchingLevel.ofCvar(book, 0.5)).isEmpty();
    }
}
