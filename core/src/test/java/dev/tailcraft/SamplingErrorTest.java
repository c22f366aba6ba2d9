package dev.tailcraft;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.maxLoss;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.sum;
import static dev.tailcraft.Functions.var;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.input.Notes;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Sampling;
import dev.tailcraft.scenario.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplingErrorTest {
    /** At equal weights the loss is normal with mean -1 and deviation 1. */
    private static final NormalModel MODEL =
            NormalModel.of(Instruments.numbered(2), new double[] {1, 1}, new double[][] {{2, 0}, {0, 2}});

    private static Scenarios losses(int count) {
        return Scenarios.ofLosses(
                Instruments.numbered(1),
                IntStream.range(0, count).mapToObj(j -> new double[] {j}).toArray(double[][]::new));
    }

    private static SamplingError sampled(Scenarios scenarios, int replicates) {
        return SamplingError.of(
                Portfolio.current(scenarios.withSampling(new Sampling(0, replicates, seed -> scenarios))));
    }

    @Test
    void theMeanOfIndependentDrawsHasTheTextbookError() {
        assertThat(sampled(losses(10), 10).standardError(meanLoss()).orElseThrow())
                .isCloseTo(Math.sqrt(82.5 / 9 / 10), within(1e-12));
    }

    @Test
    void replicatesAreLeftOutWhole() {
        assertThat(sampled(losses(10), 2)
                        .standardError(meanLoss().times(2).plus(sum()))
                        .orElseThrow())
                .isCloseTo(2 * 2.5, within(1e-12));
    }

    @Test
    void intervalsCoverTheNormalTailFigures() {
        List<Quantity> figures = List.of(var(0.95), cvar(0.95), meanGain().over(cvar(0.95)));
        double[] truths = {0.6448536, 1.0627128, 1 / 1.0627128};
        int runs = 300;
        int[] covered = new int[truths.length];
        for (int seed = 0; seed < runs; seed++) {
            SamplingError error = SamplingError.of(Portfolio.current(MODEL.sample(4000, seed)));
            for (int f = 0; f < truths.length; f++) {
                SamplingError.Interval interval =
                        error.interval(figures.get(f), 0.95).orElseThrow();
                covered[f] += interval.lower() <= truths[f] && truths[f] <= interval.upper() ? 1 : 0;
            }
        }
        for (int count : covered) {
            assertThat((double) count / runs).isBetween(0.91, 0.985);
        }
    }

    @Test
    void whatTheModelKnowsHasNoErrorAndAMaximumHasNone() {
        SamplingError error = SamplingError.of(Portfolio.current(MODEL.sample(1000, 1)));
        assertThat(error.standardError(meanLoss())).hasValue(0);
        assertThat(error.standardError(std())).hasValue(0);
        assertThat(error.standardError(maxLoss())).isEmpty();
        assertThat(SamplingError.of(Portfolio.current(losses(100))).standardError(cvar(0.9)))
                .isEmpty();
    }

    @Test
    void aQuantileOfFittedPositionsIsGivenNoError() {
        Solution solution =
                Problem.over(MODEL.sample(1000, 1)).minimize(cvar(0.9)).solve();
        SamplingError error = SamplingError.of(solution);

        assertThat(error.standardError(cvar(0.9)).orElseThrow()).isPositive();
        assertThat(error.standardError(var(0.9).plus(cvar(0.9)))).isEmpty();
        assertThat(error.standardError(probExceed(0))).isEmpty();
    }

    @Test
    void theEffectiveSizeCountsEqualScenariosAndDiscountsUnequalOnes() {
        assertThat(TailSample.of(Portfolio.current(losses(1000)), 0.9).effectiveSize())
                .isCloseTo(100, withinPercentage(1e-6));
        Scenarios weighted = losses(4).withLikelihoodRatios(2, 1.2, 0.6, 0.2);
        assertThat(TailSample.of(Portfolio.current(weighted), 0.8).effectiveSize())
                .isCloseTo(0.8 * 0.8 / (0.36 + 0.04), withinPercentage(1e-6));
    }

    @Test
    void aThinTailIsWarnedOf() {
        List<String> warnings = new ArrayList<>();
        Notes notes = new Notes() {
            @Override
            public void inform(String message) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        TailSample.of(Portfolio.current(losses(1000)), 0.95).warnIfThin(notes);
        TailSample.of(Portfolio.current(losses(1000)), 0.99).warnIfThin(notes);
        assertThat(warnings).singleElement().asString().contains("0.99", "effective 10 scenarios", "about 5000");
    }
}
