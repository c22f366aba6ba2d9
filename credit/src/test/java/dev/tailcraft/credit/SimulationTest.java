package dev.tailcraft.credit;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.Budget;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static double[] cells(Scenarios scenarios) {
        return scenarios.gather(
                IntStream.range(0, scenarios.count()).toArray(),
                IntStream.range(0, scenarios.instruments().count()).toArray());
    }

    @ParameterizedTest
    @EnumSource(Sampler.class)
    void aSeedGivesTheSameScenariosHoweverTheyAreDrawn(Sampler sampler) throws IOException, ClassNotFoundException {
        CreditModel model = CreditModel.builder(Tables.of("name,obligor,exposure,pd,lgd,lgd_std,type,spread;"
                        + "a,X,10,0.02,0.5,0.2,,;b,Y,30,0.01,0.6,,,;c,Z,5,0.04,1,,,;d,X,4,0.02,0.5,0.2,cds,0.01"))
                .correlation(0.3)
                .studentT(6)
                .build();
        Simulation simulation = Simulation.of(model)
                .withSamples(1001)
                .withSeed(7)
                .withSampler(sampler)
                .tunedToLevels(0.99);
        Scenarios one = simulation.withThreads(1).scenarios();
        for (Scenarios other : new Scenarios[] {
            simulation.withThreads(3).scenarios(),
            simulation.withMemory(0).scenarios(),
            one.sampling().orElseThrow().redraw().apply(7)
        }) {
            assertThat(cells(other)).containsExactly(cells(one));
            assertThat(other.weights()).containsExactly(one.weights());
        }
        assertThat(cells(simulation.withSeed(8).scenarios())).isNotEqualTo(cells(one));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(simulation.source());
        }
        ScenarioSource shipped =
                (ScenarioSource) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        int rows = shipped.blockRows();
        double[] block = new double[4 * rows];
        double[] ratios = new double[rows];
        shipped.read(5, block, ratios);
        assertThat(block).containsExactly(Arrays.copyOfRange(cells(one), 20 * rows, 24 * rows));
        assertThat(ratios[3] / 1001).isCloseTo(one.weights()[5 * rows + 3], withinPercentage(1e-10));
    }

    /** Unlike obligors share buckets, whose bounds must hold for each of them. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyObligorOfAMixedBookDefaultsAsOftenAsItShould(boolean fatTailed) {
        int count = 300;
        int samples = 50_000;
        SplittableRandom random = new SplittableRandom(1);
        double[] pds = random.doubles(count).map(u -> 0.002 * Math.pow(100, u)).toArray();
        pds[0] = 0;
        pds[1] = 1;
        Instruments loadings = Instruments.numbered(count);
        for (String factor : new String[] {"f", "g", "h", "i", "j"}) {
            loadings = loadings.withNumbers(
                    factor,
                    random.doubles(count, -0.3, 0.4)
                            .map(w -> Math.abs(w) < 0.1 ? 0 : w)
                            .toArray());
        }
        double[] ones = random.doubles(count).map(u -> 1).toArray();
        CreditModel.Builder model = CreditModel.builder(Instruments.numbered(count)
                        .withNumbers("exposure", ones)
                        .withNumbers("pd", pds)
                        .withNumbers("lgd", ones))
                .loadings(loadings);
        Scenarios scenarios = Simulation.of((fatTailed ? model.studentT(3) : model).build())
                .withSamples(samples)
                .scenarios();
        double[] shares = scenarios.weightedSums(scenarios.weights());
        for (int i = 0; i < count; i++) {
            assertThat(shares[i]).isCloseTo(pds[i], within(1e-9 + 4.5 * Math.sqrt(pds[i] * (1 - pds[i]) / samples)));
        }
    }

    /** Two obligors with even odds default together with the chance 1/4 + asin(correlation) / (2 pi). */
    @ParameterizedTest
    @CsvSource({"0.5, CRUDE", "-0.8, CRUDE", "1, CRUDE", "0.5, IMPORTANCE"})
    void correlatedFactorsCorrelateTheirObligors(double correlation, Sampler sampler) {
        CreditModel model = CreditModel.builder(Tables.of("name,sector,exposure,pd,lgd;a,Oil,1,0.5,1;b,Gas,1,0.5,1"))
                .loadings(Tables.of("sector,f,g;Oil,1,;Gas,,0.8"))
                .factorCorrelation(Tables.of("factor,g,f;g,1,;f," + correlation + ",1"))
                .build();
        Portfolio held = Portfolio.current(
                Simulation.of(model).withSamples(100_000).withSampler(sampler).scenarios());
        assertThat(held.measure(probExceed(1.5)))
                .isCloseTo(0.25 + Math.asin(0.8 * correlation) / (2 * Math.PI), within(0.006));
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_STEP", "IMPORTANCE"})
    void aDefaultThatNoCrudePilotSeesIsFound(Sampler sampler) {
        CreditModel model = CreditModel.builder(Tables.of("name,exposure,pd,lgd;a,1,1e-7,1;b,2,1e-7,1"))
                .correlation(0)
                .build();
        Portfolio held = Portfolio.current(
                Simulation.of(model).withSampler(sampler).tunedToLoss(1).scenarios());
        assertThat(held.measure(probExceed(1.5))).isCloseTo(1e-7, withinPercentage(5));
    }

    @Test
    void theTwentyBondOptimumIsFoundAndRetunedAt() {
        Simulation simulation = Simulation.of(Examples.twentyBonds().build())
                .withSamples(10_000)
                .tunedToLevels(0.999);
        Problem problem = Problem.over(simulation.scenarios())
                .minimize(cvar(0.999))
                .subjectTo(sum("yield").atLeast(2.44))
                .budget(Budget.keeping("value"));
        Solution solution = simulation.solve(problem);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(861.18, within(2.0));
        assertThat(solution.portfolio().scenarios().weights())
                .isNotEqualTo(problem.scenarios().weights());
    }

    @Test
    void theDefaultSamplerFollowsTheTuning() {
        Simulation simulation = Simulation.of(Examples.twentyBonds().build());
        assertThat(simulation.tunedToLevels().sampler()).isEqualTo(Sampler.CRUDE);
        assertThat(simulation.tunedToLoss(500).sampler()).isEqualTo(Sampler.IMPORTANCE);
        assertThat(simulation
                        .tunedToLevels(0.9)
                        .withSampler(Sampler.CRUDE)
                        .scenarios()
                        .likelihoodRatios())
                .isEmpty();
    }
}
