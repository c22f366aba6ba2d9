package dev.tailcraft;

import static dev.tailcraft.Functions.cardinality;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.maxLoss;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.var;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.input.InputException;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A1, A2 and the one-step method of Larsen, Mausser and Uryasev. */
class PublishedMethodsTest {
    /** The paper's tables 8.4 to 8.6, on as many scenarios. */
    @ParameterizedTest
    @CsvSource({
        "A1, 0.95, 0.5, 10", "A1, 0.99, 0.5, 8", "A2, 0.95, 0.5, 10", "A2, 0.99, 0.5, 8",
        "A2, 0.99, 1, 1", "A2, 0.99, 0.75, 4", "A2, 0.99, 0.25, 19", "A2, 0.99, 0.1, 52"
    })
    void takesAsManyRoundsAsThePaper(Method method, double level, double xi, int published) {
        Problem problem = Problem.over(SkewedMarket.draw(1, 20_000, 4)).minimize(var(level));

        List<SearchRound> rounds = problem.method(method).xi(xi).solve().rounds();

        assertThat(rounds.size() - 1).isCloseTo(published, within(1));
    }

    @Test
    void varNeverRisesUnderA1() {
        for (int seed = 1; seed <= 12; seed++) {
            Scenarios scenarios = SkewedMarket.draw(seed, 300, 8);
            Problem problem = Problem.over(seed % 2 == 0 ? scenarios : SkewedMarket.unevenly(scenarios, seed))
                    .minimize(var(0.9));
            Solution solution = problem.method(Method.A1)
                    .xi(0.3)
                    .returningScenarios(seed % 3 == 0)
                    .solve();
            List<SearchRound> rounds = solution.rounds();

            assertThat(rounds.get(0).cvar())
                    .isCloseTo(problem.minimize(cvar(0.9)).solve().objective(), within(1e-8));
            for (int k = 1; k < rounds.size(); k++) {
                assertThat(rounds.get(k).var())
                        .isLessThanOrEqualTo(rounds.get(k - 1).var());
            }
            assertThat(solution.objective())
                    .isEqualTo(rounds.get(rounds.size() - 1).var())
                    .isLessThan(rounds.get(0).var());
            assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        }
    }

    @Test
    void aRoundOfA1IsACvarOfTheKeptScenariosUnderAllConstraints() {
        Scenarios scenarios = SkewedMarket.draw(3, 403, 6);
        Problem problem = Problem.over(scenarios).subjectTo(meanGain().atLeast(0.25));
        double[] losses = problem.minimize(cvar(0.9)).solve().portfolio().losses();
        // Half of a tail of 40.3 scenarios, rounded up, is 21. The level is over the 382 that are kept.
        int[] kept = IntStream.range(0, 403)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> losses[j]))
                .limit(382)
                .mapToInt(j -> j)
                .toArray();
        Solution byHand = problem.withScenarios(scenarios.select(kept))
                .withConstraints(
                        List.of(meanGain().of(Loss.in("all", scenarios)).atLeast(0.25)))
                .minimize(cvar(0.9 * 403 / 382))
                .solve();

        Solution a1 = problem.minimize(var(0.9))
                .method(Method.A1)
                .returningScenarios(true)
                .solve();

        assertThat(a1.rounds().get(1).var())
                .isCloseTo(Portfolio.of(scenarios, byHand.positions()).measure(var(0.9)), within(1e-7));
        assertThat(a1.measure(meanGain())).isGreaterThan(0.25 - 1e-9);
    }

    @Test
    void unlessTheyMayReturnDiscardedScenariosStayAboveTheKept() {
        Scenarios scenarios = SkewedMarket.draw(5, 200, 8);
        Problem problem = Problem.over(scenarios).minimize(var(0.9)).method(Method.ONE_STEP);
        Solution start = problem.minimize(cvar(0.9)).solve();
        double[] before = start.portfolio().losses();
        double edge = start.measure(var(0.9));
        Solution solution = problem.solve();
        double[] after = solution.portfolio().losses();

        assertThat(IntStream.range(0, 200).filter(j -> before[j] > edge + 1e-7))
                .isNotEmpty()
                .allMatch(j -> after[j] > solution.objective() - 1e-8);
        assertThat(problem.returningScenarios(true).solve().objective()).isLessThan(solution.objective() + 1e-9);
        assertThat(solution.measure(maxLoss())).isGreaterThan(solution.objective());
    }

    @Test
    void aRegretFrontierGivesALowerStart() {
        Problem problem =
                Problem.over(SkewedMarket.draw(2, 1000, 12)).minimize(var(0.95)).method(Method.ONE_STEP);

        assertThat(problem.regretStart(true).solve().rounds().get(0).var())
                .isLessThan(problem.solve().rounds().get(0).var());
    }

    @Test
    void aScenarioOfDoubleWeightActsLikeTwo() {
        Scenarios scenarios = SkewedMarket.draw(4, 100, 5);
        int[] repeated = new Random(4).ints(150, 0, 100).sorted().toArray();
        double[] weights = new double[100];
        Arrays.stream(repeated).forEach(j -> weights[j] += 1.0 / 150);
        Problem problem = Problem.over(scenarios).minimize(var(0.9)).method(Method.SEARCH);

        assertThat(problem.withScenarios(scenarios.withProbabilities(weights))
                        .solve()
                        .objective())
                .isCloseTo(
                        problem.withScenarios(scenarios.select(repeated))
                                .solve()
                                .objective(),
                        within(1e-7));
    }

    @Test
    void refusesWhatTheyCannotDo() {
        Problem problem = Problem.over(SkewedMarket.draw(1, 50, 4)).minimize(var(0.9));

        assertThatThrownBy(() -> problem.xi(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("xi");
        assertThatThrownBy(() -> problem.xi(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(problem.method(Method.A2).subjectTo(cardinality().atMost(2))::solve)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("method auto");
    }
}
