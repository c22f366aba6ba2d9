package dev.tailcraft.credit;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.var;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Expression;
import dev.tailcraft.Portfolio;
import dev.tailcraft.SamplingError;
import dev.tailcraft.TailSample;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sampler against exact enumeration. */
class SamplerTest {
    private static final double[][] TRANSITIONS = {
        {0.92, 0.06, 0.015, 0.005}, {0.05, 0.85, 0.08, 0.02}, {0.01, 0.14, 0.75, 0.1}
    };
    private static final List<String> STATES = List.of("A", "B", "C", "D");

    private record Case(String name, CreditModel model, Enumeration exact) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final Case TWENTY = twenty();
    private static final List<Case> CASES = List.of(
            TWENTY,
            defaults("lumpy, with small loans", 40, i -> i < 3 ? 60 - 15 * i : 1, 1, 0),
            defaults("two factors", 8, i -> 1 + i % 4, 2, 0),
            defaults("long and short", 12, i -> i % 3 == 0 ? -3 : 2, 1, 0),
            defaults("Student-t", 8, i -> 1 + i % 3, 1, 4),
            migration("migration", 0),
            migration("migration, Student-t", 5));

    private static Case twenty() {
        Instruments book = Tables.example("twenty-bonds.csv");
        double[][] chances = Arrays.stream(book.numbers("pd"))
                .mapToObj(pd -> new double[] {1 - pd, pd})
                .toArray(double[][]::new);
        int[][] losses = new int[20][];
        double[][] loadings = new double[20][];
        Arrays.fill(losses, new int[] {0, 100});
        Arrays.fill(loadings, new double[] {Math.sqrt(0.15)});
        return new Case(
                "twenty bonds",
                CreditModel.builder(book).correlation(0.15).build(),
                Enumeration.of(chances, losses, loadings, 0));
    }

    private static double[][] loadings(int count, int factors) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        Arrays.copyOf(new double[] {0.25 + 0.09 * (i % 5), i % 2 == 0 ? 0.5 : -0.1 * (i % 3)}, factors))
                .toArray(double[][]::new);
    }

    private static CreditModel.Builder builder(Instruments book, double[][] loadings, double freedom) {
        Instruments table = Instruments.named(book.names());
        for (int k = 0; k < loadings[0].length; k++) {
            int factor = k;
            table = table.withNumbers(
                    "f" + k,
                    Arrays.stream(loadings).mapToDouble(row -> row[factor]).toArray());
        }
        CreditModel.Builder builder = CreditModel.builder(book).loadings(table);
        return freedom == 0 ? builder : builder.studentT(freedom);
    }

    private static Case defaults(String name, int count, IntUnaryOperator loss, int factors, double freedom) {
        double[] pds = IntStream.range(0, count)
                .mapToDouble(i -> 0.004 + 0.013 * (i % 7))
                .toArray();
        Instruments book = Instruments.numbered(count)
                .withNumbers(
                        "exposure",
                        IntStream.range(0, count)
                                .mapToDouble(i -> 2 * loss.applyAsInt(i))
                                .toArray())
                .withNumbers("pd", pds)
                .withNumbers(
                        "lgd", IntStream.range(0, count).mapToDouble(i -> 0.5).toArray());
        return new Case(
                name,
                builder(book, loadings(count, factors), freedom).build(),
                Enumeration.of(
                        Arrays.stream(pds)
                                .mapToObj(pd -> new double[] {1 - pd, pd})
                                .toArray(double[][]::new),
                        IntStream.range(0, count)
                                .mapToObj(i -> new int[] {0, loss.applyAsInt(i)})
                                .toArray(int[][]::new),
                        loadings(count, factors),
                        freedom));
    }

    private static Case migration(String name, double freedom) {
        int count = 7;
        int[] drops = {0, 1, 3, 8};
        Instruments book = Instruments.numbered(count)
                .withTexts(
                        "rating",
                        IntStream.range(0, count)
                                .mapToObj(i -> STATES.get(i % 3))
                                .toList());
        Instruments matrix = Instruments.named(STATES.subList(0, 3));
        Instruments values = Instruments.named(book.names());
        for (int k = 0; k < STATES.size(); k++) {
            int state = k;
            matrix = matrix.withNumbers(
                    STATES.get(k),
                    Arrays.stream(TRANSITIONS).mapToDouble(row -> row[state]).toArray());
            values = values.withNumbers(
                    STATES.get(k),
                    IntStream.range(0, count)
                            .mapToDouble(i -> 20 - (1 + i % 2) * drops[state])
                            .toArray());
        }
        return new Case(
                name,
                builder(book, loadings(count, 1), freedom)
                        .transitions(matrix)
                        .ratingValues(values)
                        .build(),
                Enumeration.of(
                        IntStream.range(0, count)
                                .mapToObj(i -> TRANSITIONS[i % 3])
                                .toArray(double[][]::new),
                        IntStream.range(0, count)
                                .mapToObj(i -> Arrays.stream(drops)
                                        .map(drop -> (1 + i % 2) * (drop - drops[i % 3]))
                                        .toArray())
                                .toArray(int[][]::new),
                        loadings(count, 1),
                        freedom));
    }

    static Stream<Arguments> everySamplerOnEveryBook() {
        return CASES.stream()
                .flatMap(book -> Stream.concat(
                        Stream.of(Sampler.CRUDE, Sampler.IMPORTANCE)
                                .map(sampler -> Arguments.of(book, sampler, FactorShift.TAIL_BOUND)),
                        Arrays.stream(FactorShift.values()).map(shift -> Arguments.of(book, Sampler.TWO_STEP, shift))));
    }

    private static void assertUnbiased(Portfolio portfolio, Expression figure, double exact) {
        double error = SamplingError.of(portfolio).standardError(figure).orElseThrow();
        assertThat(portfolio.measure(figure)).as(figure.toString()).isCloseTo(exact, within(4.5 * error));
    }

    @ParameterizedTest
    @MethodSource("everySamplerOnEveryBook")
    void tailFiguresMatchEnumeration(Case book, Sampler sampler, FactorShift shift) {
        Portfolio held = Portfolio.current(Simulation.of(book.model())
                .withSamples(sampler == Sampler.CRUDE ? 200_000 : 30_000)
                .withSampler(sampler)
                .withFactorShift(shift)
                .tunedToLevels(0.99)
                .scenarios());
        for (double level : new double[] {0.99, 0.999}) {
            double loss = book.exact().var(level) - 0.5;
            assertUnbiased(held, probExceed(loss), book.exact().chanceAbove(loss));
        }
        assertUnbiased(held, cvar(0.99), book.exact().cvar(0.99));
        if (sampler != Sampler.CRUDE && shift != FactorShift.CONSTANT) {
            assertThat(TailSample.of(held, 0.99).effectiveSize()).isGreaterThan(5 * 300);
        }
    }

    static List<Case> books() {
        return CASES;
    }

    @ParameterizedTest
    @MethodSource("books")
    void importanceServesTheMeanTheBodyAndShortPositions(Case book) {
        Scenarios scenarios = Simulation.of(book.model())
                .withSamples(30_000)
                .tunedToLevels(0.999)
                .scenarios();
        assertThat(Arrays.stream(scenarios.likelihoodRatios().orElseThrow())
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(10);
        assertThat(Arrays.stream(scenarios.weights()).sum()).isCloseTo(1, within(0.02));
        Portfolio held = Portfolio.current(scenarios);
        double[] losses = held.losses();
        double[] weights = scenarios.weights();
        double mean = book.exact().chances().entrySet().stream()
                .mapToDouble(atom -> atom.getKey() * atom.getValue())
                .sum();
        assertThat(held.measure(meanLoss())).isCloseTo(mean, within(1e-5 * mean));
        // Ratios of at most ten bound the estimate's variance by ten times the mean square loss.
        double square = book.exact().chances().entrySet().stream()
                .mapToDouble(atom -> Math.pow(atom.getKey(), 2) * atom.getValue())
                .sum();
        assertThat(IntStream.range(0, losses.length)
                        .mapToDouble(j -> weights[j] * losses[j])
                        .sum())
                .as("the mean that a saved file gives")
                .isCloseTo(mean, within(3 * Math.sqrt(10 * square / losses.length)));
        assertUnbiased(held, probExceed(0.5), book.exact().chanceAbove(0.5));
        Portfolio sold =
                held.withPositions(Arrays.stream(held.toArray()).map(x -> -x).toArray());
        assertUnbiased(sold, probExceed(-0.5), 1 - book.exact().chanceAbove(0.5));
    }

    @ParameterizedTest
    @EnumSource(Sampler.class)
    void theBodyIsWithinItsStandardErrorHoweverFarTheTilt(Sampler sampler) {
        double variance = TWENTY.exact().chances().entrySet().stream()
                .mapToDouble(atom -> Math.pow(atom.getKey() - 101, 2) * atom.getValue())
                .sum();
        Portfolio held = Portfolio.current(Simulation.of(TWENTY.model())
                .withSampler(sampler)
                .tunedToLevels(0.9999)
                .scenarios());
        assertUnbiased(held, std(), Math.sqrt(variance));
        assertUnbiased(held, probExceed(50), TWENTY.exact().chanceAbove(50));
    }

    @Test
    void twentyBondsAsHeld() {
        assertThat(TWENTY.exact().cvar(0.999)).isCloseTo(869.49, within(0.005));
        Portfolio held = Portfolio.current(
                Simulation.of(TWENTY.model()).tunedToLevels(0.999).scenarios());
        assertThat(held.measure(meanLoss())).isCloseTo(101, within(1e-9));
        assertThat(held.measure(var(0.999))).isEqualTo(800);
        assertThat(held.measure(cvar(0.999))).isCloseTo(869.49, within(1.5));
    }

    @ParameterizedTest
    @EnumSource(Sampler.class)
    void intervalsCoverAbout95PercentOfTheTime(Sampler sampler) {
        Case book = CASES.get(5);
        double level = sampler == Sampler.CRUDE ? 0.95 : 0.999;
        Scenarios first = Simulation.of(book.model())
                .withSamples(2000)
                .withSampler(sampler)
                .tunedToLevels(level)
                .scenarios();
        double exact = book.exact().cvar(level);
        int runs = 300;
        long covered = IntStream.range(0, runs)
                .mapToObj(first.sampling().orElseThrow().redraw()::apply)
                .map(drawn -> SamplingError.of(Portfolio.current(drawn))
                        .interval(cvar(level), 0.95)
                        .orElseThrow())
                .filter(interval -> interval.lower() <= exact && exact <= interval.upper())
                .count();
        assertThat((double) covered / runs).isBetween(0.91, 0.985);
    }
}
