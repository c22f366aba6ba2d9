package dev.tailcraft;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.gross;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.relativeEntropy;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.sum;
import static dev.tailcraft.Functions.tradingCost;
import static dev.tailcraft.Functions.turnover;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every function of the loss must satisfy. {@link ConvexMixturesTest} checks their optima. */
class FunctionContractTest {
    private static final int INSTRUMENTS = 4;

    static List<Catalogue> catalogue() {
        return Catalogue.all();
    }

    private static Portfolio portfolio(Random random) {
        Scenarios scenarios = ConvexMixturesTest.market(random, 5 + random.nextInt(60), INSTRUMENTS);
        return Portfolio.of(scenarios, positions(random));
    }

    private static double[] positions(Random random) {
        return random.doubles(INSTRUMENTS, -0.3, 0.7).toArray();
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void valueIsAsDefined(Catalogue entry) {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Portfolio portfolio = portfolio(random);
            double[] weights = portfolio.scenarios().weights();
            double[] gains =
                    Arrays.stream(portfolio.losses()).map(loss -> -loss).toArray();
            assertThat(portfolio.measure(entry.function()))
                    .isCloseTo(entry.definition().of(portfolio.losses(), weights), within(1e-10));
            assertThat(portfolio.measure(entry.function().of(Loss.OWN.negated())))
                    .isCloseTo(entry.definition().of(gains, weights), within(1e-10));
        }
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void gradientMatchesFiniteDifferences(Catalogue entry) {
        boolean rough = entry.axioms().contains(Catalogue.Axiom.ROUGH);
        Random random = new Random(2);
        double[][] losses = new double[rough ? 200_000 : 57][];
        Arrays.setAll(
                losses,
                j -> DoubleStream.generate(() -> 0.05 * random.nextGaussian() - 0.005)
                        .limit(INSTRUMENTS)
                        .toArray());
        Portfolio portfolio =
                Portfolio.of(Scenarios.ofLosses(Instruments.numbered(INSTRUMENTS), losses), 0.6, 0.5, -0.3, 0.2);
        // A rough function is a staircase: its gradient estimates the slope over many stairs.
        assertGradient(portfolio, entry.function(), rough ? 0.1 : 1e-7, rough ? 0.06 : 1e-6);
    }

    @Test
    void gradientsOfPositionFunctionsAndRatiosMatchFiniteDifferences() {
        Portfolio portfolio = portfolio(new Random(3)).withPositions(0.1, 0.2, 0.3, 0.45);
        for (Quantity quantity : List.of(
                turnover(),
                gross(),
                tradingCost("cost", 1.5),
                relativeEntropy("cost"),
                sum("cost"),
                position("x2"),
                cvar(0.6).of(Loss.POSITIONS),
                meanGain().over(std()))) {
            assertGradient(portfolio, quantity, 1e-7, 1e-6);
        }
    }

    private static void assertGradient(Portfolio portfolio, Quantity quantity, double step, double tolerance) {
        double[] gradient = portfolio.gradient(quantity);
        double size = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
        assertThat(size).isPositive();
        for (int i = 0; i < INSTRUMENTS; i++) {
            double[] up = portfolio.toArray();
            double[] down = portfolio.toArray();
            up[i] += step;
            down[i] -= step;
            double rise = portfolio.withPositions(up).measure(quantity)
                    - portfolio.withPositions(down).measure(quantity);
            assertThat(gradient[i]).as("%s", quantity).isCloseTo(rise / (2 * step), within(tolerance * size));
        }
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void claimedAxiomsHold(Catalogue entry) {
        Random random = new Random(4);
        Expression function = entry.function();
        for (int trial = 0; trial < 30; trial++) {
            Portfolio portfolio = portfolio(random);
            double value = portfolio.measure(function);
            if (Double.isNaN(value)) {
                continue;
            }
            assertCurvature(function, portfolio, positions(random));
            assertDegree(function, portfolio);
            int count = portfolio.scenarios().count();
            double shifted = raised(
                            portfolio,
                            DoubleStream.generate(() -> 0.01).limit(count).toArray())
                    .measure(function);
            if (entry.axioms().contains(Catalogue.Axiom.TRANSLATES)) {
                assertThat(shifted).isCloseTo(value + 0.01, within(1e-12));
            }
            if (entry.axioms().contains(Catalogue.Axiom.DEVIATION)) {
                assertThat(shifted).isCloseTo(value, within(1e-12)).isGreaterThan(-1e-12);
            }
            if (entry.axioms().contains(Catalogue.Axiom.MONOTONE)) {
                assertThat(raised(portfolio, random.doubles(count, 0, 0.02).toArray())
                                .measure(function))
                        .isGreaterThan(value - 1e-12);
            }
        }
    }

    /** A convex function lies above each of its tangents, also where ties make the gradient a subgradient. */
    private static void assertCurvature(Expression function, Portfolio portfolio, double[] other) {
        double[] gradient = portfolio.gradient(function);
        double[] x = portfolio.toArray();
        double tangent = portfolio.measure(function)
                + IntStream.range(0, x.length)
                        .mapToDouble(i -> gradient[i] * (other[i] - x[i]))
                        .sum();
        double excess = portfolio.withPositions(other).measure(function) - tangent;
        assertThat(function.isConvex() && excess < -1e-10).isFalse();
        assertThat(function.isConcave() && excess > 1e-10).isFalse();
    }

    /** Scaling works as the degree says, and then the contributions add up by Euler's theorem. */
    private static void assertDegree(Expression function, Portfolio portfolio) {
        portfolio.degree(function).ifPresent(degree -> {
            double[] x = portfolio.toArray();
            double value = portfolio.measure(function);
            double[] gradient = portfolio.gradient(function);
            assertThat(portfolio
                            .withPositions(Arrays.stream(x)
                                    .map(position -> 3 * position)
                                    .toArray())
                            .measure(function))
                    .isCloseTo(Math.pow(3, degree) * value, within(1e-10));
            assertThat(IntStream.range(0, x.length)
                            .mapToDouble(i -> x[i] * gradient[i])
                            .sum())
                    .isCloseTo(degree * value, within(1e-10));
        });
    }

    private static Portfolio raised(Portfolio portfolio, double[] by) {
        double[] offsets = portfolio.scenarios().offsets().orElse(new double[by.length]);
        Arrays.setAll(offsets, j -> offsets[j] + by[j]);
        return Portfolio.of(portfolio.scenarios().withOffsets(offsets), portfolio.toArray());
    }
}
