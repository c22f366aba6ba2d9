package dev.tailcraft;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.meanAbs;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.tradingCost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the code of docs/library.md, and checks that the page still shows this code. */
class LibraryGuideTest {
    @Test
    void theExamplesGiveTheirResults() throws IOException {
        Instruments instruments = Instruments.named("A", "B", "C").withNumbers("cost", 0.1, 0.2, 0.1);
        double[][] gains = {{-10, 4, 2}, {4, -6, 3}, {6, 2, -4}, {8, 3, 1}, {12, 7, 3}};
        Scenarios scenarios = Scenarios.ofReturns(instruments, gains);
        Portfolio held = Portfolio.of(scenarios, Map.of("A", 0.5, "C", 0.5));
        double risk = held.measure(cvar(0.6));
        double[] marginal = held.gradient(cvar(0.6));
        double upside = held.measure(cvar(0.6).of(Loss.OWN.negated()));
        Problem problem = Problem.over(scenarios)
                .minimize(cvar(0.6).plus(tradingCost("cost", 1)))
                .subjectTo(meanGain().atLeast(2.5).named("yield"))
                .bounds(0, 0.6);
        Solution best = problem.solve();
        Map<String, Double> positions = best.positions();
        double price = best.constraint("yield").shadowPrice();
        Solution none = problem.subjectTo(position("A").atMost(0.1)).solve();
        Status status = none.status();
        List<String> conflict = none.conflict();
        Fit line = Regression.of(Map.of("size", new double[] {1, 2, 3, 4, 5}), new double[] {3, 5, 30, 9, 11})
                .minimize(meanAbs());
        StringBuilder text = new StringBuilder();
        ModelFormat.MPS.write(problem, text);

        assertThat(risk).isCloseTo(1.5, within(1e-12));
        assertThat(marginal).containsExactly(new double[] {2, -3, 1}, within(1e-12));
        assertThat(upside).isCloseTo(6, within(1e-12));
        assertThat(Portfolio.of(scenarios, positions).measure(meanGain())).isCloseTo(2.5, within(1e-10));
        assertThat(price).isPositive();
        assertThat(status).isEqualTo(Status.INFEASIBLE);
        assertThat(conflict).contains("yield", "x[A] <= 0.1");
        assertThat(line.coefficients().get("size")).isCloseTo(2, within(1e-10));
        assertThat(text).contains("r_yield");
    }

    @Test
    void thePageShowsThisCode() throws IOException {
        Path root = Path.of(System.getProperty("project.root"));
        String source = Files.readString(root.resolve("core/src/test/java/dev/tailcraft/LibraryGuideTest.java"));
        List<String> blocks = Pattern.compile("(?s)`{3}java(.*?)`{3}")
                .matcher(Files.readString(root.resolve("docs/library.md")))
                .results()
                .map(block -> block.group(1).replaceAll("\\s", ""))
                .toList();

        assertThat(blocks).isNotEmpty().allMatch(source.replaceAll("\\s", "")::contains);
    }
}
