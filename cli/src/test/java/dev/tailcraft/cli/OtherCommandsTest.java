package dev.tailcraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regression, replication and export. */
class OtherCommandsTest {
    private static final String REGRESS = "regress --data @d.csv --response y ";

    @TempDir
    private Path folder;

    /** The factors are orthogonal with mean zero, and {@code y = 1 + 2a - 3b}. */
    @BeforeEach
    void writeObservations() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "a,y,b\n1,0,1\n1,6,-1\n-1,-4,1\n-1,2,-1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --minimize mean_abs                          | 1 2 -3
            --minimize mean_square --no-intercept        | 2 -3
            --minimize mean_square --columns b           | 1 -3
            --minimize std --bounds 0:0.5                | 1 0.5 0
            --minimize mean_square --budget 1            | 1 3 -2
            --minimize mean_square --subject-to x[b]>=-1 | 1 2 -1
            """)
    void regressFindsTheCoefficients(String flags, String expected) {
        Run run = Run.in(folder, REGRESS + "--json " + flags).ok();
        assertThat(run.object("coefficients").values().stream()
                        .mapToDouble(Double.class::cast)
                        .toArray())
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-7));
    }

    @Test
    void regressWeightsTheRows() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "Y,probability\n1,0.75\n5,0.25\n");
        assertThat(Run.in(folder, REGRESS + "--minimize mean_square").ok().out())
                .containsPattern("intercept +2\n");
    }

    @Test
    void regressSaysWhatItLacks() {
        assertThat(Run.in(folder, REGRESS).refusal()).contains("needs --minimize");
        assertThat(Run.in(folder, "regress --data @d.csv --response z --minimize std")
                        .refusal())
                .contains("\"y\"");
    }

    @Test
    void replicationFindsTheIndexsUnits() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "week,A,B,I\nw1,10,20,50\nw2,12,19,55\nw3,9,24,51\nw4,10,10,40\n");
        Run run = Run.in(folder, "optimize --prices @p.csv --benchmark I --replicate --minimize mean_abs --json");
        assertThat(run.ok().positions()).containsExactly(new double[] {0.75, 0.25}, within(1e-8));
        assertThat(Run.in(folder, "measure --prices @p.csv --replicate").refusal())
                .contains("--benchmark");
    }

    @Test
    void exportWritesAWholeFileOrNone() {
        String problem = "export --losses @d.csv --minimize ";
        Run.in(folder, problem + "cvar(0.5) --out @p.mps").ok();
        assertThat(folder.resolve("p.mps")).content().contains("x_a").endsWith("ENDATA\n");
        assertThat(Run.in(folder, problem + "std --out @p.lp").refusal()).contains("std");
        assertThat(folder.resolve("p.lp")).doesNotExist();
        assertThat(Run.in(folder, problem + "mad --out @p.txt").refusal()).contains(".mps or .lp");
    }
}
