package dev.tailcraft.mip;

import static dev.tailcraft.Functions.bpoe;
import static dev.tailcraft.Functions.buyin;
import static dev.tailcraft.Functions.cardinality;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.gross;
import static dev.tailcraft.Functions.maxLoss;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.varDev;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import dev.tailcraft.Bounds;
import dev.tailcraft.Method;
import dev.tailcraft.ModelFormat;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExactTest {
    private static final Scenarios FIVE = Scenarios.ofReturns(
            Instruments.named("A", "B", "C"),
            new double[][] {{-10, 4, 2}, {4, -6, 3}, {6, 2, -4}, {8, 3, 1}, {12, 7, 3}});

    static LongStream seeds() {
        return LongStream.concat(LongStream.range(0, 30), LongStream.of(164));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithBruteForce(long seed) {
        SmallProblem small = SmallProblem.draw(seed);
        double grid = small.bestOnGrid();
        double tolerance = 2e-6 * small.scale();

        Solution solution = small.problem().method(Method.EXACT).solve();

        if (solution.status() == Status.INFEASIBLE) {
            assertThat(grid).isInfinite();
            return;
        }
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(small.isFeasible(solution.portfolio(), 1e-9)).isTrue();
        assertThat(solution.bound()).isCloseTo(solution.objective(), within(5 * tolerance));
        assertThat(small.cost(solution.objective()))
                .isBetween(small.inLots() ? grid - tolerance : Double.NEGATIVE_INFINITY, grid + tolerance);
    }

    @Test
    @Tag("ci-only")
    void agreesWithBruteForceOnManyMore() {
        LongStream.range(30, 400).forEach(this::agreesWithBruteForce);
    }

    @Test
    void provesTheLeastVarOfAllWaysToDiscard() {
        Problem problem = Problem.over(market(12, 4)).bounds(Bounds.NONE).subjectTo(gross().atMost(2));
        double best = IntStream.range(0, 1 << 12)
                .filter(gone -> Integer.bitCount(gone) == 2)
                .mapToObj(gone ->
                        IntStream.range(0, 12).filter(j -> (gone >> j & 1) == 0).toArray())
                .mapToDouble(kept -> problem.withScenarios(problem.scenarios().select(kept))
                        .minimize(maxLoss())
                        .solve()
                        .objective())
                .min()
                .orElseThrow();

        Solution solution = problem.minimize(var(0.8)).solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(best, within(1e-8));
    }

    @Test
    void solvesTheReferenceCasesUnasked() {
        Problem problem = Problem.over(FIVE).minimize(cvar(0.6));

        Solution two = problem.subjectTo(cardinality().atMost(2)).solve();
        Solution large = problem.subjectTo(buyin(0.3).atMost(0)).solve();

        assertThat(List.of(two.status(), large.status())).containsOnly(Status.OPTIMAL);
        assertThat(two.objective()).isCloseTo(17.0 / 22, within(1e-9));
        assertThat(two.portfolio().toArray()).containsExactly(new double[] {0, 2.0 / 11, 9.0 / 11}, within(1e-9));
        assertThat(two.positions()).containsEntry("A", 0.0);
        assertThat(large.objective()).isCloseTo(0.2, within(1e-9));
        assertThat(large.portfolio().toArray()).containsExactly(new double[] {0.3, 0.3, 0.4}, within(1e-9));
    }

    @Test
    void provesRatiosAndBufferedProbabilities() {
        Scenarios scenarios = market(20, 3);
        Problem lots = Problem.over(scenarios).lots(0.1);
        for (Problem problem : List.of(lots.maximize(meanGain().plus(1).over(varDev(0.8))), lots.minimize(bpoe(0.8)))) {
            double sign = problem.maximizes() ? -1 : 1;
            double best = IntStream.range(0, 121)
                    .filter(k -> k / 11 + k % 11 <= 10)
                    .mapToObj(k -> new int[] {k / 11, k % 11, 10 - k / 11 - k % 11})
                    .mapToDouble(n -> sign
                            * Portfolio.of(scenarios, n[0] / 10.0, n[1] / 10.0, n[2] / 10.0)
                                    .measure(problem.objective()))
                    .min()
                    .orElseThrow();

            Solution solution = problem.solve();

            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(sign * solution.objective()).isCloseTo(best, within(1e-9));
        }
    }

    @Test
    void namesAConflictThatOnlyBranchingProves() {
        Solution solution = Problem.over(FIVE)
                .maximize(meanGain())
                .subjectTo(
                        cvar(0.6).atMost(0.5),
                        meanGain().atLeast(0),
                        cardinality().atMost(2))
                .solve();

        assertThat(solution.conflict()).containsExactly("cvar(0.6) <= 0.5", "cardinality <= 2", "budget");
        assertThat(solution.nearestReachable().orElseThrow()).isCloseTo(17.0 / 22, within(1e-8));
    }

    @Test
    void needsBoundedPositions() {
        Problem problem = Problem.over(market(20, 3))
                .minimize(varDev(0.8).plus(cvar(0.5)))
                .bounds(Bounds.NONE);

        assertThatThrownBy(problem.method(Method.EXACT)::solve).hasMessageContaining("Add bounds");
        assertThat(problem.solve().status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    @Tag("ci-only")
    void stopsAtTheTimeLimitOrAnInterruptWithAPointAndABound() {
        Problem hard = Problem.over(market(500, 25)).minimize(var(0.9)).method(Method.EXACT);
        Solution limited = hard.timeLimit(Duration.ofSeconds(6)).solve();
        CompletableFuture.delayedExecutor(6, TimeUnit.SECONDS).execute(Thread.currentThread()::interrupt);
        Solution interrupted = hard.solve();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(List.of(limited, interrupted))
                .allMatch(solution -> solution.status() == Status.FEASIBLE && solution.bound() < solution.objective());
    }

    @Test
    void exportsAModelWithTheSameOptimum() throws IOException {
        Problem problem = Problem.over(market(20, 4))
                .minimize(var(0.8))
                .subjectTo(cardinality().atMost(2))
                .lots(0.05);
        double optimum = problem.solve().objective();
        StringBuilder text = new StringBuilder();
        ModelFormat.MPS.write(problem, text);
        ModelBuilder model = new ModelBuilder();
        ModelSolver solver = new ModelSolver("scip");

        assertThat(model.importFromMpsString(text.toString())).isTrue();
        solver.solve(model);
        assertThat(solver.getObjectiveValue()).isCloseTo(optimum, within(1e-6));
    }

    private static Scenarios market(int scenarios, int instruments) {
        Random random = new Random(scenarios);
        double[][] losses = new double[scenarios][];
        for (int j = 0; j < scenarios; j++) {
            losses[j] = random.doubles(instruments, -2, 2).toArray();
        }
        return Scenarios.ofLosses(Instruments.numbered(instruments), losses);
    }
}
