package dev.tailcraft;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarDev;
import static dev.tailcraft.Functions.meanAbs;
import static dev.tailcraft.Functions.meanSquare;
import static dev.tailcraft.Functions.mixedQuantileError;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.quantileError;
import static dev.tailcraft.Functions.rms;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Replication;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegressionTest {
    private final Random random = new Random(12);
    private final double[] factor = random.doubles(301, 1990, 2020).toArray();
    private final double[] response = Arrays.stream(factor)
            .map(year -> 3 * year - 5000 + random.nextExponential() * 4)
            .toArray();
    private final Regression regression = Regression.of(Map.of("year", factor), response);

    @Test
    void leastSquaresMatchesTheNormalEquations() {
        double x = Arrays.stream(factor).average().orElseThrow();
        double y = Arrays.stream(response).average().orElseThrow();
        double[] centred = Arrays.stream(factor).map(value -> value - x).toArray();
        double slope = Vectors.dot(centred, response) / Vectors.dot(centred, centred);

        for (Expression error : List.of(meanSquare(), rms(), variance(), std())) {
            Map<String, Double> fit = regression.minimize(error).coefficients();
            assertThat(fit.get("year")).as("%s", error).isCloseTo(slope, withinPercentage(1e-6));
            assertThat(fit.get("intercept")).as("%s", error).isCloseTo(y - slope * x, withinPercentage(1e-6));
        }
        assertThat(Regression.withoutIntercept(Map.of("year", factor), response)
                        .minimize(meanSquare())
                        .coefficients()
                        .get("year"))
                .isCloseTo(Vectors.dot(factor, response) / Vectors.dot(factor, factor), withinPercentage(1e-7));
    }

    /** Some best line passes through two observations. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9})
    void quantileRegressionFindsTheBestLineThroughAnyTwoPoints(double level) {
        Portfolio line = Portfolio.current(regression.scenarios());
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < factor.length; a++) {
            for (int b = 0; b < a; b++) {
                double slope = (response[a] - response[b]) / (factor[a] - factor[b]);
                if (Math.abs(slope - 3) < 0.3) {
                    least = Math.min(
                            least,
                            line.withPositions(response[a] - slope * factor[a], slope)
                                    .measure(quantileError(level)));
                }
            }
        }
        assertThat(regression.minimize(quantileError(level)).objective()).isCloseTo(least, withinPercentage(1e-7));
    }

    @Test
    void aDeviationWithItsStatisticEqualsTheMatchingError() {
        assertSameFit(quantileError(0.75), cvarDev(0.75));
        assertSameFit(
                mixedQuantileError(List.of(0.6, 0.9), List.of(0.3, 0.7)),
                cvarDev(0.6).times(0.3).plus(cvarDev(0.9).times(0.7)));
    }

    private void assertSameFit(Expression error, Expression deviation) {
        Fit direct = regression.minimize(error);
        Fit shifted = regression.minimize(deviation);
        assertThat(shifted.objective()).isCloseTo(direct.objective(), withinPercentage(1e-7));
        assertThat(shifted.residual().toArray())
                .containsExactly(direct.residual().toArray(), within(1e-5));
    }

    @Test
    void boundsSpareTheInterceptAndConstraintsReachIt() {
        Map<String, Double> bounded =
                regression.bounds(new Bounds(0, 2.5)).minimize(meanAbs()).coefficients();
        assertThat(bounded.get("year")).isEqualTo(2.5);
        assertThat(bounded.get("intercept")).isNegative();

        Regression pinned = regression.subjectTo(position("intercept").atLeast(-1));
        assertThat(pinned.minimize(meanAbs()).coefficients().get("intercept")).isEqualTo(-1);
        assertThatThrownBy(() -> pinned.minimize(std())).hasMessageContaining("depends on the intercept");
    }

    @Test
    void anIndexThatHoldsTheInstrumentsIsReplicatedExactly() {
        double[][] prices = Stream.generate(() -> random.doubles(3, 50, 150).toArray())
                .limit(30)
                .toArray(double[][]::new);
        double[] index =
                Arrays.stream(prices).mapToDouble(row -> 2 * row[0] + row[2]).toArray();
        Solution solution = Problem.over(Replication.of(Instruments.numbered(3), prices, index))
                .minimize(meanAbs())
                .subjectTo(cvar(0.9).atMost(0.005))
                .solve();

        assertThat(solution.portfolio().toArray())
                .containsExactly(
                        new double[] {2 * prices[29][0] / index[29], 0, prices[29][2] / index[29]}, within(1e-10));
        assertThat(Portfolio.of(solution.portfolio().scenarios(), 0, 1, 0).losses()[0])
                .isCloseTo(1 - prices[0][1] / prices[29][1] * index[29] / index[0], within(1e-14));
    }
}
