package dev.tailcraft.analysis;

import dev.tailcraft.Portfolio;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.Random;

/** Seeded scenarios for the tests. */
final class Markets {
    private Markets() {}

    /** Returns of a few percent, in which more risk earns more. */
    static double[][] returns(long seed, int rows, int instruments) {
        Random random = new Random(seed);
        double[][] returns = new double[rows][instruments];
        for (double[] row : returns) {
            double market = random.nextGaussian();
            Arrays.setAll(row, i -> (1 + i) * (0.002 + 0.004 * market + 0.006 * random.nextGaussian()));
        }
        return returns;
    }

    static Scenarios smooth(long seed, int rows, int instruments) {
        return Scenarios.ofReturns(Instruments.numbered(instruments), returns(seed, rows, instruments));
    }

    /** By the seed: smooth, full of ties, or rare defaults; with equal or other weights, and with or without offsets. */
    static Portfolio awkward(int seed) {
        Random random = new Random(31L * seed + 7);
        int rows = 5 + random.nextInt(seed % 7 == 0 ? 400 : 60);
        double[][] losses = new double[rows][4];
        for (double[] row : losses) {
            double factor = random.nextGaussian();
            for (int i = 0; i < 3; i++) {
                double shock = 0.6 * factor + 0.8 * random.nextGaussian();
                row[i] = switch (seed % 3) {
                    case 0 -> shock - 0.1;
                    case 1 -> Math.rint(2 * shock);
                    default -> shock > 0.8 ? 1.1 + i : 0;
                };
            }
            row[3] = seed % 2 == 0 ? -0.03 : 0;
        }
        Scenarios scenarios = Scenarios.ofLosses(Instruments.numbered(4), losses);
        if (seed % 4 == 1) {
            double[] weights = random.doubles(rows).toArray();
            double sum = Arrays.stream(weights).sum();
            scenarios = scenarios.withProbabilities(
                    Arrays.stream(weights).map(weight -> weight / sum).toArray());
        } else if (seed % 4 == 2) {
            scenarios = scenarios.withLikelihoodRatios(
                    random.doubles(rows, 0.7, 1.4).toArray());
        }
        if (seed % 5 == 0) {
            scenarios = scenarios.withOffsets(random.doubles(rows, -1, 1).toArray());
        }
        return Portfolio.of(scenarios, 1, seed % 11 == 0 ? 0 : 0.7, seed % 11 == 0 ? 0 : -0.4, 0.5);
    }
}
