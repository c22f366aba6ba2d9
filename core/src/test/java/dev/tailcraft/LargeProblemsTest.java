package dev.tailcraft;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.mad;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.semidev;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.sum;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.RowSource;
import dev.tailcraft.scenario.ScenarioBuilder;
import dev.tailcraft.scenario.Scenarios;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Problems large enough for subsamples, smoothing, guards, the core and the column cache. OR-Tools would take too long
 * on these, so each answer is checked against the optimality conditions, from nothing but the scenarios.
 */
class LargeProblemsTest {
    static Scenarios market(int count, int instruments, boolean defaults, long seed) {
        Random random = new Random(seed);
        double[] betas = random.doubles(instruments, 0.3, 1.2).toArray();
        double[] drifts = random.doubles(instruments, 0, 0.1).toArray();
        ScenarioBuilder builder = Scenarios.builder(Instruments.numbered(instruments));
        for (int j = 0; j < count; j++) {
            double factor = random.nextGaussian();
            double size = Math.exp(0.4 * random.nextGaussian());
            builder.add(Vectors.of(instruments, i -> {
                double shock = betas[i] * factor + random.nextGaussian();
                return (defaults ? (shock > 2.5 ? 10 * betas[i] : 0) : size * shock) - drifts[i];
            }));
        }
        return builder.build();
    }

    /**
     * The optimum of a small LP that keeps the scenarios nearest to the answer's VaR and averages those above. Merging
     * and dropping scenarios can only lower CVaR, so this bounds the true optimum from below.
     */
    private static double relaxedOptimum(Scenarios scenarios, Solution solution, double level, Bounds bounds) {
        double[] losses = solution.portfolio().losses();
        double quantile = solution.measure(var(level));
        double[] weights = scenarios.weights();
        List<Integer> nearest = IntStream.range(0, losses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> Math.abs(losses[j] - quantile)))
                .toList();
        int tied = (int) nearest.stream()
                .filter(j -> Math.abs(losses[j] - quantile) < 1e-8)
                .count();
        int kept = tied + 20;
        int width = scenarios.instruments().count();
        double[][] rows = new double[kept + 1][width];
        double[] mass = new double[kept + 1];
        for (int k = 0; k < losses.length; k++) {
            int j = nearest.get(k);
            if (k < kept || losses[j] > quantile) {
                mass[Math.min(k, kept)] += weights[j];
                Vectors.add(rows[Math.min(k, kept)], weights[j], scenarios.row(j));
            }
        }
        Arrays.setAll(rows, k -> mass[k] == 0 ? rows[k] : Vectors.times(1 / mass[k], rows[k]));
        TextbookLp lp = new TextbookLp(
                rows,
                new double[kept + 1],
                mass,
                Vectors.filled(width, bounds.lower()),
                Vectors.filled(width, bounds.upper()));
        lp.constrain(lp.linear(Vectors.filled(width, 1)), 1, 1);
        return lp.minimize(lp.cvar(lp.losses(1), level)).value();
    }

    @ParameterizedTest(name = "{0} by {1}, defaults {2}, level {3}, lower bound {4}, uneven {5}")
    @CsvSource({
        "120000, 12, false, 0.9, 0, false",
        "60000, 40, false, 0.95, 0, true",
        "60000, 10, true, 0.95, 0, false",
        "20000, 60, true, 0.99, 0, true",
        "9000, 40, false, 0.8, -0.2, false",
        "2000, 700, true, 0.98, 0, false",
    })
    void anIndependentRelaxationMeetsTheAnswer(
            int count, int width, boolean defaults, double level, double lower, boolean uneven) {
        Scenarios scenarios = market(count, width, defaults, count + width);
        if (uneven) {
            scenarios = scenarios.withLikelihoodRatios(
                    new Random(1).doubles(count, -2, 1).map(Math::exp).toArray());
        }
        Bounds bounds = new Bounds(lower, 0.3);
        Solution solution =
                Problem.over(scenarios).minimize(cvar(level)).bounds(bounds).solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective())
                .isCloseTo(relaxedOptimum(scenarios, solution, level, bounds), withinPercentage(1e-6));
    }

    @Test
    void capsAndFloorsMeetOnTheFrontier() {
        Problem base = Problem.over(market(50_000, 30, false, 5));
        Solution least =
                base.minimize(cvar(0.95)).subjectTo(meanGain().atLeast(0.08)).solve();
        Solution most = base.maximize(meanGain())
                .subjectTo(cvar(0.95).atMost(least.objective()), mad().atMost(9))
                .solve();

        assertThat(most.status()).isEqualTo(Status.OPTIMAL);
        assertThat(most.objective()).isCloseTo(0.08, within(1e-9));
        assertThat(least.constraints().get(0).shadowPrice()
                        * most.constraints().get(0).shadowPrice())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void largeProblemsAreProvedInfeasibleOrUnbounded() {
        Problem base = Problem.over(market(40_000, 8, false, 6));
        double least = base.minimize(cvar(0.9)).solve().objective();

        Solution tooTight = base.maximize(meanGain())
                .subjectTo(cvar(0.9).atMost(least * (1 - 1e-6)))
                .solve();
        assertThat(tooTight.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(tooTight.nearestReachable().orElseThrow()).isCloseTo(least, within(1e-9));
        assertThat(base.maximize(meanGain().minus(cvar(0.9).times(0.001)))
                        .bounds(Bounds.NONE)
                        .solve()
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void repeatedScenariosCountAsOneWithTheirSummedWeight() {
        Scenarios few = market(40, 5, false, 4);
        int[] drawn = new Random(2).ints(30_000, 0, 40).toArray();
        double[] shares = new double[40];
        Arrays.stream(drawn).forEach(row -> shares[row] += 1.0 / drawn.length);
        Problem free =
                Problem.over(few.withProbabilities(shares)).minimize(cvar(0.8).plus(semidev()));
        double cap = (free.solve().measure(mad()) + free.minimize(mad()).solve().objective()) / 2;
        Problem problem = free.subjectTo(mad().atMost(cap));

        assertThat(problem.withScenarios(few.select(drawn)).solve().objective())
                .isCloseTo(problem.solve().objective(), within(1e-9));
    }

    @Test
    void cashIsFoundAlthoughEveryScenarioTiesThere() {
        Scenarios risky = market(20_000, 40, false, 3);
        ScenarioBuilder withCash = Scenarios.builder(Instruments.numbered(41));
        IntStream.range(0, risky.count()).forEach(j -> withCash.add(Arrays.copyOf(risky.row(j), 41)));

        for (Expression risk : List.of(cvar(0.95), mad(), std())) {
            Solution solution = Problem.over(withCash.build()).minimize(risk).solve();
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.positions()).containsEntry("x41", 1.0);
        }
    }

    @Test
    void threadsChangeNoBit() {
        for (Scenarios scenarios : List.of(market(70_000, 50, false, 7), market(1_500, 600, false, 8))) {
            Problem problem =
                    Problem.over(scenarios).minimize(cvar(0.9).plus(variance())).bounds(0, 0.05);
            Map<String, Double> alone =
                    problem.withScenarios(scenarios.withThreads(1)).solve().positions();
            assertThat(problem.withScenarios(scenarios.withThreads(3)).solve().positions())
                    .isEqualTo(alone);
        }
    }

    @Test
    void aStreamedSourceGivesTheAnswerOfOneInMemory() {
        Scenarios held = market(80_000, 10, false, 9);
        RowSource source = new RowSource() {
            @Override
            public int rows() {
                return held.count();
            }

            @Override
            public int columns() {
                return 10;
            }

            @Override
            public int blockRows() {
                return 1000;
            }

            @Override
            public void read(int block, double[] into) {
                double[] cells = held.gather(
                        IntStream.range(1000 * block, 1000 * block + 1000).toArray(), Vectors.range(10));
                System.arraycopy(cells, 0, into, 0, cells.length);
            }
        };
        Problem problem = Problem.over(held).minimize(cvar(0.9));

        assertThat(problem.withScenarios(Scenarios.stream(held.instruments(), source))
                        .solve()
                        .objective())
                .isCloseTo(problem.solve().objective(), within(1e-11));
    }

    @Test
    void aSolveThatIsStoppedClaimsNoMoreThanItKnows() {
        Problem problem = Problem.over(market(30_000, 20, false, 10)).minimize(cvar(0.9));
        double optimum = problem.solve().objective();

        Solution stopped = problem.timeLimit(Duration.ZERO).solve();
        assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
        assertThat(optimum).isBetween(stopped.bound(), stopped.objective());
        assertThat(stopped.measure(sum())).isCloseTo(1, within(1e-12));
        assertThat(problem.subjectTo(cvar(0.99).atMost(-5))
                        .timeLimit(Duration.ZERO)
                        .solve()
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }
}
