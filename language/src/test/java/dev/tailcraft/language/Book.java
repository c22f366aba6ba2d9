package dev.tailcraft.language;

import dev.tailcraft.Portfolio;
import dev.tailcraft.input.Notes;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;

/** Four instruments whose figures can be worked out by hand. */
final class Book {
    static final Instruments INSTRUMENTS = Instruments.named("A", "B", "BRK.B", "S&P 500")
            .withTexts("sector", List.of("Energy", "Banks", "Energy", "Index"))
            .withNumbers("value", 10, 20, 30, 40)
            .withNumbers("position", 0.1, 0.2, 0.3, 0.4)
            .withNumbers("cost", 1, 2, 3, 4)
            .withNumbers("duration", 5, Double.NaN, 7, Double.NaN)
            .withNumbers("market cap", 1, 1, 2, 2)
            .withNumbers("gross", 9, 8, 7, 6);
    static final Scenarios SCENARIOS = Scenarios.ofReturns(INSTRUMENTS, new double[][] {
        {-0.10, 0.04, 0.02, 0.01},
        {0.04, -0.06, 0.03, -0.02},
        {0.06, 0.02, -0.04, 0.03},
        {0.08, 0.03, 0.01, -0.05},
        {0.12, 0.07, 0.03, 0.02}
    });
    static final Scenarios STRESS = Scenarios.ofLosses(
            INSTRUMENTS, new double[][] {{1, 2, 3, 4}, {4, 3, 2, 1}, {0, 0, 0, 0}, {-1, -1, -1, -1}, {2, 0, 0, 0}});
    static final Expressions LANGUAGE =
            Expressions.over(INSTRUMENTS).withScenarioSet("stress", STRESS).withConstant("K", 0.02);
    static final Portfolio PORTFOLIO = Portfolio.of(SCENARIOS, 0.5, -0.25, 0.75, 0);

    private Book() {}

    static Notes into(List<String> warnings) {
        return new Notes() {
            @Override
            public void inform(String message) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
    }
}
