package dev.tailcraft;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.Random;

/** Seeded losses of order 1 with rare large ones, on which VaR and CVaR disagree. */
final class SkewedMarket {
    private SkewedMarket() {}

    static Scenarios draw(long seed, int scenarios, int instruments) {
        Random random = new Random(seed * 104_729);
        double[][] losses = new double[scenarios][instruments];
        for (double[] row : losses) {
            double factor = random.nextGaussian();
            Arrays.setAll(row, i -> {
                double shock = 0.4 * factor + random.nextGaussian();
                return (0.3 + 0.5 * i / instruments) * shock + (shock > 2 ? 4 : 0) - 0.2 - 0.4 * i / instruments;
            });
        }
        return Scenarios.ofLosses(Instruments.numbered(instruments), losses);
    }

    static Scenarios unevenly(Scenarios scenarios, long seed) {
        double[] weights = new Random(seed).doubles(scenarios.count(), 0.1, 3).toArray();
        double total = Arrays.stream(weights).sum();
        return scenarios.withProbabilities(
                Arrays.stream(weights).map(weight -> weight / total).toArray());
    }
}
