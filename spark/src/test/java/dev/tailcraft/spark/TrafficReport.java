package dev.tailcraft.spark;

import static dev.tailcraft.Functions.cvar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailcraft.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the counts in docs/spark.md. It runs only when named, as in {@code -Dtest=TrafficReport}. */
class TrafficReport {
    private static final int INSTRUMENTS = 100;

    /** Spark's usual 128 MB. */
    private static final int ROWS_PER_PARTITION = 160_000;

    @ParameterizedTest
    @ValueSource(ints = {250_000, 1_000_000, 4_000_000})
    void leastCvar(int rows) {
        Market market = new Market(Market.Shape.PLAIN, rows, INSTRUMENTS);
        try (SparkScenarios scenarios =
                SparkScenarios.ofReturns(market.frame(LocalSpark.session(), 1 + rows / ROWS_PER_PARTITION))) {
            report(scenarios, "read", Traffic.NONE);
            Traffic before = scenarios.traffic();
            scenarios.current().measure(cvar(0.95));
            report(scenarios, "measure", before);
            before = scenarios.traffic();
            scenarios.current().contributions(cvar(0.95));
            report(scenarios, "contributions", before);
            before = scenarios.traffic();
            SparkSolution solution = scenarios.solve(problem -> problem.minimize(cvar(0.95)));
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            long held =
                    solution.positions().values().stream().filter(x -> x > 0).count();
            report(scenarios, "optimize, " + held + " held", before);
        }
    }

    private static void report(SparkScenarios scenarios, String job, Traffic before) {
        System.out.println(scenarios.count() + " scenarios, " + job + ": "
                + scenarios.traffic().since(before));
    }
}
