package dev.tailcraft.benchmarks.credit;

import dev.tailcraft.credit.CreditModel;
import dev.tailcraft.credit.Simulation;
import dev.tailcraft.scenario.Instruments;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Crude simulation against a plain loop on one thread that draws a normal for each obligor. The loop is given a fast
 * generator, the ziggurat method, sparse loadings and ready thresholds. Both fill the same matrix of losses.
 */
public final class CrudeSpeed {
    private static final int REPEATS = 5;

    private record Race(Books books, String level, int samples) {}

    private CrudeSpeed() {}

    public static void main(String[] args) {
        System.out.println(
                "book               obligors  scenarios  by          plain s  1 thread s  ratio  all threads s  ratio  mean losses");
        for (Race race : List.of(
                new Race(Books.glassermanLi(), "instrument", 50_000),
                new Race(Books.loans(1000), "instrument", 50_000),
                new Race(Books.loans(10_000), "segment", 10_000),
                new Race(Books.twentyBonds(), "instrument", 1_000_000))) {
            CreditModel model = race.books().model().decideBy(race.level()).build();
            Simulation simulation = Simulation.of(model).withSamples(race.samples());
            PlainLoop loop = new PlainLoop(race, model.instruments());
            double plain = best(() -> loop.run()[0][0]);
            double one = best(() -> simulation.withThreads(1).scenarios().count());
            double all = best(() -> simulation.scenarios().count());
            System.out.printf(
                    "%-18s %,8d %,10d  %-10s %8.3f %11.3f %6.1f %14.3f %6.1f  %.1f, %.1f%n",
                    race.books().name(),
                    race.books().book().count(),
                    race.samples(),
                    race.level(),
                    plain,
                    one,
                    plain / one,
                    all,
                    plain / all,
                    Arrays.stream(loop.run()).flatMapToDouble(Arrays::stream).sum() / race.samples(),
                    Arrays.stream(simulation
                                    .scenarios()
                                    .losses(model.instruments().positions()))
                            .average()
                            .orElseThrow());
        }
    }

    private static double best(DoubleSupplier work) {
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            if (Double.isNaN(work.getAsDouble())) {
                throw new IllegalStateException("The simulation gave no number.");
            }
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
        }
        return best;
    }

    private static final class PlainLoop {
        private final int samples;
        private final int columns;
        private final int factorCount;
        private final int[] column;
        private final int[][] factors;
        private final double[][] weights;
        private final double[] noise;
        private final double[] threshold;
        private final double[] loss;

        PlainLoop(Race race, Instruments decisions) {
            Instruments book = race.books().book();
            Instruments table = race.books().loadings();
            double[][] loadings = table.columns().stream().map(table::numbers).toArray(double[][]::new);
            samples = race.samples();
            columns = decisions.count();
            factorCount = loadings.length;
            column = (book.hasColumn(race.level()) ? book.texts(race.level()) : book.names())
                    .stream().mapToInt(decisions::indexOf).toArray();
            factors = new int[book.count()][];
            Arrays.setAll(
                    factors,
                    i -> IntStream.range(0, factorCount)
                            .filter(k -> loadings[k][i] != 0)
                            .toArray());
            weights = new double[book.count()][];
            Arrays.setAll(
                    weights,
                    i -> Arrays.stream(factors[i])
                            .mapToDouble(k -> loadings[k][i])
                            .toArray());
            noise = Arrays.stream(weights)
                    .mapToDouble(own ->
                            Math.sqrt(1 - Arrays.stream(own).map(w -> w * w).sum()))
                    .toArray();
            threshold = Arrays.stream(book.numbers("pd"))
                    .map(NormalDistribution.of(0, 1)::inverseSurvivalProbability)
                    .toArray();
            double[] exposure = book.numbers("exposure");
            double[] lgd = book.numbers("lgd");
            loss = IntStream.range(0, book.count())
                    .mapToDouble(i -> exposure[i] * lgd[i])
                    .toArray();
        }

        double[][] run() {
            ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_RO_SHI_RO_128_PP.create(1L));
            double[][] losses = new double[samples][columns];
            double[] drawn = new double[factorCount];
            for (double[] row : losses) {
                Arrays.setAll(drawn, k -> normal.sample());
                for (int i = 0; i < loss.length; i++) {
                    double latent = noise[i] * normal.sample();
                    for (int e = 0; e < factors[i].length; e++) {
                        latent += weights[i][e] * drawn[factors[i][e]];
                    }
                    if (latent > threshold[i]) {
                        row[column[i]] += loss[i];
                    }
                }
            }
            return losses;
        }
    }
}
