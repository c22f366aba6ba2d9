package dev.tailcraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published and hand-worked cases that need no outside data, through the whole command. */
class CasesTest {
    private static final String THREE_ASSETS = "optimize @examples/three-assets/least-variance.yaml --json ";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --losses  | 1 2 4 8 16 32        | cvar(2/3)       | 24
            --losses  | 1 2 4 8 16 32        | cvar(7/12)      | 20.8
            --losses  | 1 2 4 8              | var(7/8)        | 8
            --losses  | 1 2 4 8              | cvar(7/8)       | 8
            --losses  | 1 2 3 4 5 6 7 8 9 10 | var(0.75)       | 8
            --losses  | 1 2 3 4 5 6 7 8 9 10 | cvar(0.75)      | 9.2
            --losses  | 1 2 3 4 5 6 7 8 9 10 | var(0.9)        | 9
            --losses  | 1 2 3 4 5 6 7 8 9 10 | cvar(0.9)       | 10
            --losses  | 1 2 3 4 5 6 7 8 9 10 | var(0.95)       | 10
            --returns | -10 5 -10 20         | cdar(0.5)       | 12.5
            --returns | -10 5 -10 20         | max_drawdown    | 15
            --returns | -10 5 -10 20         | avg_drawdown    | 7.5
            """)
    void oneInstrument(String source, String cells, String figure, double value) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "A\n" + cells.replace(' ', '\n'));
        Run run = Run.in(folder, "measure --json " + source + " @a.csv " + figure);
        assertThat(run.ok().number("measures", figure)).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.06785, 0.09697", "0.95, 0.09020, 0.11591", "0.99, 0.13213, 0.15298"})
    void uryasevsThreeAssets(String level, double var, double cvar) {
        List<String> figures = List.of("normal_var(" + level + ")", "normal_cvar(" + level + ")");
        Run run = Run.in(Run.ROOT, THREE_ASSETS + "--samples 100 --show " + String.join(" --show ", figures));
        assertThat(run.ok().positions()).containsExactly(new double[] {0.45201, 0.11557, 0.43242}, within(1e-5));
        assertThat(run.number("measures", figures.get(0))).isCloseTo(var, within(1e-5));
        assertThat(run.number("measures", figures.get(1))).isCloseTo(cvar, within(1e-5));
    }

    @Test
    void sampledCvarOfTheThreeAssetsNearsTheExactOne() {
        Run run = Run.in(Run.ROOT, THREE_ASSETS + "--samples 100000 --minimize cvar(0.95)");
        assertThat(run.ok().number("objective")).isCloseTo(0.11591, withinPercentage(1.5));
    }

    @Test
    void leastCvarSplitsTwoIndependentBonds() throws IOException {
        Files.writeString(
                folder.resolve("b.csv"),
                "A,B,probability\n2,2,0.9216\n-100,2,0.0384\n2,-100,0.0384\n-100,-100,0.0016\n");
        Run run = Run.in(folder, "optimize --returns @b.csv --minimize cvar(0.95) --json");
        assertThat(run.ok().number("objective")).isCloseTo(50.632, within(1e-7));
        assertThat(run.positions()).containsExactly(new double[] {0.5, 0.5}, within(1e-7));
    }

    @Test
    void contradictoryFactorCorrelationsAreRefusedWithAnOffer() throws IOException {
        Files.writeString(folder.resolve("book.csv"), "name,exposure,pd,lgd\nP,1,0.01,1\n");
        Files.writeString(folder.resolve("l.csv"), "obligor,F,G,H\nP,0.2,0.2,0.2\n");
        Files.writeString(folder.resolve("c.csv"), "factor,F,G,H\nF,1,0.9,0.9\nG,0.9,1,-0.9\nH,0.9,-0.9,1\n");
        String line =
                "measure --credit @book.csv --loadings @l.csv --factor-correlation @c.csv --samples 100 mean_loss";
        assertThat(Run.in(folder, line).refusal()).contains("--repair-correlation");
        Run.in(folder, line + " --repair-correlation").ok();
    }
}
