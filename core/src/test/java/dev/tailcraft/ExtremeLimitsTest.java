package dev.tailcraft;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.expUtility;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.powerUtility;
import static dev.tailcraft.Functions.regret;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits whose constants are rounding dust, or so large that they stand for none, must not mislead the solver. */
class ExtremeLimitsTest {
    /** A long of t in the first and as much short in the second lose -t or t/2. */
    private final Problem pair = Problem.over(Scenarios.ofLosses(
                    Instruments.numbered(2), new double[][] {{-1, 0}, {1, 0.5}}))
            .bounds(Bounds.NONE);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-10, 5.6e-17, -1e-20})
    void aBudgetOfAlmostNothingLeavesRoomForLargeTrades(double budget) {
        Problem neutral = pair.budget(budget);

        // The regret beyond -1 is (max(0, 1 - t) + 1 + t / 2) / 2, which is least at t = 1.
        Solution least = neutral.minimize(regret(-1)).solve();
        assertThat(least.status()).isEqualTo(Status.OPTIMAL);
        assertThat(least.objective()).isCloseTo(0.75, within(1e-9));

        Solution capped = neutral.minimize(position("x1"))
                .subjectTo(regret(-1).atMost(0.9))
                .solve();
        assertThat(capped.status()).isEqualTo(Status.OPTIMAL);
        assertThat(capped.objective()).isCloseTo(0.4, within(1e-8));

        assertThat(neutral.minimize(meanLoss().plus(1)).solve().status()).isEqualTo(Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-10, 1e-17})
    void utilitiesFindTheirOptimumUnderSuchABudget(double budget) {
        // exp(-t) + exp(t / 2) is least at t = 2 ln(2) / 3, and sqrt(1 + t) + sqrt(1 - t / 2) is largest at t = 1.
        double trade = 2 * Math.log(2) / 3;
        assertThat(pair.budget(budget).maximize(expUtility(1)).solve().objective())
                .isCloseTo(-(Math.exp(-trade) + Math.exp(trade / 2)) / 2, within(1e-8));
        assertThat(pair.budget(budget).maximize(powerUtility(0.5)).solve().objective())
                .isCloseTo(Math.sqrt(2) + Math.sqrt(0.5), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-17})
    void aLimitOfAlmostNothingLeavesRoom(double most) {
        Solution solution = pair.budget(0)
                .minimize(regret(-1))
                .subjectTo(meanLoss().atMost(most))
                .solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(0.75, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e12, 1e30})
    void aHugeCapChangesNothing(double cap) {
        Problem free = Problem.over(LargeProblemsTest.market(500, 12, false, 1)).minimize(cvar(0.9));
        Constraint floor = meanGain().atLeast(0.1);
        Solution expected = free.subjectTo(floor).solve();

        Solution solution = free.subjectTo(cvar(0.99).atMost(cap), floor).solve();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(expected.objective(), within(1e-10));
        assertThat(solution.constraints().get(0).shadowPrice()).isZero();
        assertThat(solution.constraints().get(1).shadowPrice())
                .isPositive()
                .isCloseTo(expected.constraints().get(0).shadowPrice(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e13})
    void aThresholdThatNoLossReachesChangesNothing(double threshold) {
        Problem free = Problem.over(LargeProblemsTest.market(500, 12, false, 1))
                .minimize(cvar(0.9))
                .bounds(Bounds.NONE);

        for (Problem problem : List.of(
                free.subjectTo(regret(threshold).atMost(1)),
                free.minimize(cvar(0.9).plus(regret(threshold))))) {
            Solution solution = problem.solve();
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(free.solve().objective(), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9})
    void aHugeCapStillBindsWhereNothingElseDoes(double cap) {
        Solution solution =
                pair.maximize(meanGain()).subjectTo(cvar(0.5).atMost(cap)).solve();

        // With a budget of 1 the losses are -t and (1 + t) / 2, so t = 2 cap - 1 and the mean gain is (t - 1) / 4.
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo((cap - 1) / 2, withinPercentage(1e-6));
    }
}
