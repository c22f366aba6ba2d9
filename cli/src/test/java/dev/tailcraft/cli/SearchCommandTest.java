package dev.tailcraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Problems that are not convex, through the command. */
class SearchCommandTest {
    private static final String FIVE = "optimize --returns @five.csv --json --minimize ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(folder.resolve("five.csv"), "A,B,C\n-10,4,2\n4,-6,3\n6,2,-4\n8,3,1\n12,7,3\n");
        Files.writeString(folder.resolve("lots.csv"), "name,lot\nA,0.25\nB,0.5\nC,\n");
        Files.writeString(
                folder.resolve("bonds.csv"),
                "A,B,probability\n2,2,0.9216\n-100,2,0.0384\n2,-100,0.0384\n-100,-100,0.0016\n");
    }

    @Test
    void provesALimitOnNames() {
        Run run = Run.in(folder, FIVE + "cvar(0.6) --subject-to 'cardinality <= 2'")
                .ok();

        assertThat(run.at("status")).isEqualTo("optimal");
        assertThat(run.positions()).containsExactly(new double[] {0, 2.0 / 11, 9.0 / 11}, within(1e-9));
    }

    @Test
    void showsTheTailBesideThatOfTheLeastCvar() {
        Run run = Run.in(folder, "optimize --returns @bonds.csv --minimize var(0.95) --json")
                .ok();

        assertThat(run.number("objective")).isEqualTo(-2);
        assertThat(run.number("tail", "found", "cvar")).isCloseTo(79.6, within(1e-9));
        assertThat(run.number("tail", "least_cvar", "cvar")).isCloseTo(50.632, within(1e-6));
    }

    @Test
    void listsTheRoundsOfAPublishedMethod() {
        Run run = Run.in(folder, FIVE + "var(0.6) --method a2 --xi 1 --returning --regret-start")
                .ok();

        assertThat(run.at("rounds", 0, "step")).isEqualTo("regret frontier");
        assertThat(run.number("rounds", 1, "var")).isCloseTo(run.number("objective"), within(1e-9));
    }

    @Test
    void takesLotsAsASizeOrAColumn() {
        assertThat(Run.in(folder, FIVE + "cvar(0.6) --lots 0.25").ok().positions())
                .containsExactly(0.25, 0.25, 0.5);
        assertThat(Run.in(folder, FIVE + "cvar(0.6) --instruments @lots.csv --lots lot")
                        .ok()
                        .positions())
                .containsExactly(new double[] {0.25, 0.5, 0.25}, within(1e-9));
        assertThat(Run.in(folder, FIVE + "cvar(0.6) --instruments @lots.csv --lots lto")
                        .refusal())
                .contains("--lots", "\"lot\"");
        assertThat(Run.in(folder, FIVE + "var(0.6) --xi 2").refusal()).contains("--xi");
    }
}
