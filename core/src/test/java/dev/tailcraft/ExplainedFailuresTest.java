package dev.tailcraft;

import static dev.tailcraft.Functions.bpoe;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarUpper;
import static dev.tailcraft.Functions.logUtility;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.std;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.input.InputException;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Scenarios;
import org.junit.jupiter.api.Test;

/** Problems without an answer say why, and bad input says what to write instead. */
class ExplainedFailuresTest {
    private final Problem five = Problem.over(Samples.five()).minimize(cvar(0.6));

    @Test
    void aConflictIsMinimal() {
        Solution solution = five.subjectTo(
                        position("A").atLeast(0.6),
                        position("B").plus(position("C")).atLeast(0.5),
                        position("C").atMost(0.9))
                .solve();

        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.conflict()).containsExactly("x[A] >= 0.6", "x[B] + x[C] >= 0.5", "budget");
        assertThat(solution.nearestReachable().orElseThrow()).isCloseTo(0.5, within(1e-10));
        assertThat(solution.explanation().orElseThrow()).contains("and the budget cannot all hold", "by 0.1");
    }

    @Test
    void anUnreachableLimitNamesTheBestReachable() {
        assertThat(five.subjectTo(cvar(0.6).atMost(-1))
                        .solve()
                        .nearestReachable()
                        .orElseThrow())
                .isCloseTo(-22.0 / 147, within(1e-10));
        Solution greedy = five.subjectTo(meanGain().atLeast(5)).solve();
        assertThat(greedy.conflict()).containsExactly("mean_gain >= 5", "budget", "bounds");
        assertThat(greedy.explanation().orElseThrow()).contains("mean_gain can reach is 4,");
    }

    @Test
    void boundsAloneCanConflictWithTheBudgetOrOnePosition() {
        assertThat(five.bounds(0, 0.3).solve().conflict()).containsExactly("budget", "bounds");
        assertThat(five.subjectTo(position("B").atMost(-0.1)).solve().conflict())
                .containsExactly("x[B] <= -0.1", "bounds");
    }

    @Test
    void aLimitAtTheVeryEndOfWhatIsReachableHolds() {
        Solution solution = five.subjectTo(meanGain().atLeast(4)).solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.portfolio().toArray()).containsExactly(1, 0, 0);
    }

    @Test
    void anUnboundedProblemNamesATradeThatKeepsImprovingIt() {
        Solution solution = five.maximize(meanGain())
                .bounds(Bounds.NONE)
                .subjectTo(position("B").equalTo(0))
                .solve();

        assertThat(solution.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solution.direction()).containsOnlyKeys("A", "C");
        assertThat(solution.explanation().orElseThrow()).contains("rises without limit", "+1 in A", "-1 in C");
        assertThatThrownBy(solution::positions).hasMessageContaining("no positions");
    }

    @Test
    void aUtilityWithAnArbitrageIsNotCalledOptimal() {
        Scenarios free = Scenarios.ofReturns(Instruments.numbered(2), new double[][] {{0.02, 0.01}, {0.01, -0.01}});

        assertThat(Problem.over(free)
                        .maximize(logUtility())
                        .bounds(Bounds.NONE)
                        .solve()
                        .status())
                .isIn(Status.FEASIBLE, Status.UNBOUNDED);
    }

    @Test
    void usesThatAreNotConvexAreRefused() {
        assertThatThrownBy(() -> five.maximize(cvar(0.6)).solve())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cvar(0.6) is convex");
        assertThatThrownBy(() -> five.minimize(cvar(0.9).minus(cvar(0.6))).solve())
                .hasMessageContaining("not a convex problem");
        assertThatThrownBy(() -> five.subjectTo(std().between(1, 2)).solve()).hasMessageContaining("1 <= std <= 2");
        assertThatThrownBy(() -> five.minimize(logUtility()).solve()).hasMessageContaining("is concave");
        assertThatThrownBy(() -> five.minimize(cvarUpper(0.6)).solve()).hasMessageContaining("can only be measured");
        assertThatThrownBy(() -> five.minimize(bpoe(1).plus(std())).solve()).hasMessageContaining("only on its own");
    }

    @Test
    void badInputIsNamedWithItsRemedy() {
        assertThatThrownBy(() -> cvar(95)).hasMessage("95 is not a confidence level. Write 0.95.");
        assertThatThrownBy(() -> cvar(Double.NaN)).isInstanceOf(InputException.class);
        assertThat(five.minimize(cvar(0.05)).solve().warnings())
                .singleElement()
                .asString()
                .contains("write 0.95");
        assertThatThrownBy(() -> five.subjectTo(position("a").atMost(1)).solve())
                .hasMessageContaining("Did you mean \"A\"?");
        assertThatThrownBy(() -> Samples.five().withProbabilities(0.5, 0.5, 0.2, -0.2, 0))
                .hasMessageContaining("Scenario 4: -0.2");
        assertThatThrownBy(() -> Samples.five().withProbabilities(20, 20, 20, 20, 20))
                .hasMessageContaining("percent");
        assertThatThrownBy(() -> Samples.five(gain -> gain == 7 ? Double.NaN : gain))
                .hasMessageContaining("Scenario 5, instrument \"B\"");
        assertThatThrownBy(() ->
                        NormalModel.of(Instruments.numbered(2), new double[2], new double[][] {{1, 2}, {2, 1}}))
                .hasMessageContaining("negative variance");
    }
}
