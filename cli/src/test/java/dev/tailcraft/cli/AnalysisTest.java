package dev.tailcraft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis commands from end to end, on tables small enough to check by hand. */
class AnalysisTest {
    private static final String BOOK = " --losses @losses.csv --instruments @book.csv ";
    private static final String MARKET = " --prices " + Run.ROOT.resolve("examples/market/prices.csv") + " ";

    @TempDir
    private Path folder;

    /** The book loses 6, 1, -3 and -4. C gains in every scenario. */
    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("losses.csv"), "A,B,C\n4,1,-1\n-1,1,-2\n1,-2,-1\n-2,-1,-3\n");
        Files.writeString(folder.resolve("book.csv"), "name,position,desk\nA,1,rates\nB,2,rates\nC,0,cash\n");
    }

    private Run run(String line) {
        return Run.in(folder, line);
    }

    @Test
    void contributionsAreTheMeanLossesInTheTail() {
        Run each = run("contributions" + BOOK + "--of cvar(0.5) --json").ok();
        assertThat(each.number("total")).isEqualTo(3.5);
        assertThat(each.object("contributions").values()).containsExactly(1.5, 2.0, 0.0);
        assertThat(each.object("marginals").values()).containsExactly(1.5, 1.0, -1.5);
        assertThat(each.object("closing").values()).containsExactly(-1.5, -1.0, 0.0);
        assertThat(run("contributions" + BOOK + "--of cvar(0.5) --by desk --json")
                        .object("contributions"))
                .containsEntry("rates", 3.5);
    }

    @Test
    void hedgesHaveNoBoundsUnlessGivenAndSayWhenTheyAreUnbounded() throws IOException {
        // In A, the worst of 4x + 2, 2 - x, x - 4 and -2x - 2 is least at 0.
        Run free = run("hedge" + BOOK + "--minimize max_loss --json --out @hedges.csv")
                .ok();
        assertThat(free.at("hedges", 0, "instrument")).isEqualTo("A");
        assertThat(free.number("hedges", 0, "position")).isCloseTo(0, within(1e-12));
        assertThat(free.number("hedges", 0, "value")).isCloseTo(2, within(1e-12));
        assertThat(free.object("hedges", 2))
                .containsEntry("status", "unbounded")
                .containsEntry("position", null);
        assertThat(Files.readString(folder.resolve("hedges.csv"))).contains("buy without limit");
        Run bounded = run("hedge" + BOOK + "--minimize max_loss --bounds 0:2 --using C --json");
        assertThat(bounded.object("hedges", 0)).containsEntry("position", 2.0).containsEntry("value", 4.0);
    }

    @Test
    void aBasketAGroupAndAJointHedgeCanAllCloseTheBook() {
        String hedge = "hedge" + BOOK + "--minimize std --json ";
        assertThat(run(hedge + "--basket A=0.5 --basket B=1").number("hedges", 0, "position"))
                .isCloseTo(-2, within(1e-7));
        assertThat(run(hedge + "--by desk").number("hedges", 0, "position")).isCloseTo(0, within(1e-7));
        assertThat(run(hedge + "--using A,B --together").positions())
                .containsExactly(new double[] {0, 0, 0}, within(1e-7));
    }

    @Test
    void aProfileOfValueAtRiskHasItsCorners() {
        // The second largest of the four lines: 4x + 2 up to 0, then 2 - x up to 3, then x - 4.
        Run run = run("hedge" + BOOK + "--minimize var(0.75) --profile A --range=-0.5:4 --json");
        assertThat(run.at("profiles", 0, "points").toString())
                .isEqualTo("[{position=-0.5, value=0.0}, {position=0.0, value=2.0}, {position=3.0, value=-1.0},"
                        + " {position=4.0, value=0.0}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cvar(0.9)", "std"})
    void aPointOfTheFrontierIsAnOptimizeResult(String risk) {
        Run frontier = run("frontier" + MARKET + "--minimize " + risk + " --sweep mean_gain --points 4 --json");
        Run alone = run("optimize" + MARKET + "--json --minimize " + risk + " --subject-to mean_gain>="
                + frontier.number("points", 2, "target"));
        assertThat(frontier.object("points", 2))
                .containsKeys("status", "bound", "positions", "measures", "constraints", "seconds");
        assertThat(frontier.number("points", 2, "objective")).isCloseTo(alone.number("objective"), within(1e-9));
        assertThat(frontier.object()).containsKeys("current", "same_reward", "same_risk", "tangent");
    }

    @Test
    void aSweptNumberReachesConstraintsAndFigures() {
        Run run = run("frontier" + MARKET + "--maximize mean_gain --subject-to cvar(0.9)<=cap --show regret(cap)"
                        + " --vary cap=0:0.04 --points 3 --json")
                .ok();
        assertThat(run.at("points", 0, "status")).isEqualTo("infeasible");
        assertThat(run.number("points", 2, "measures", "cvar(0.9)")).isCloseTo(0.04, within(1e-9));
        assertThat(run.number("points", 2, "measures", "regret(cap)")).isLessThan(0.002);
    }

    @Test
    void aFrontierWithoutAnEndSaysWhatToDo() {
        Run run = run("frontier" + MARKET + "--minimize std --bounds none");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("--up-to");
    }

    @Test
    void validationJudgesEachObjectiveOnEveryFigure() {
        // Without rows 3 and 4, C has the least mean loss, and A the most.
        Run run = run("validate" + BOOK + "--minimize mean_loss --compare mean_gain --hold-out 0.5 --json");
        assertThat(run.object("objectives", 0, "measures", 0))
                .containsEntry("in_sample", -1.5)
                .containsEntry("out_of_sample", -2.0);
        assertThat(run.number("objectives", 1, "measures", 0, "out_of_sample")).isEqualTo(-0.5);
    }

    @Test
    void inABacktestThePositionColumnFollowsTheDrift() {
        Run run = run("backtest" + MARKET + "--instruments " + Run.ROOT.resolve("examples/market/instruments.csv")
                        + " --minimize cvar(0.9) --subject-to sum(abs(x-position))<=0.05 --window 250 --every 20"
                        + " --cost cost --json")
                .ok();
        for (int step = 0; step < 4; step++) {
            assertThat(run.number("strategies", 0, "rebalances", step, "turnover"))
                    .isCloseTo(0.05, within(1e-8));
        }
        assertThat(run.at("strategies", 1, "name")).isEqualTo("equal weights");
        assertThat((List<?>) run.at("strategies", 1, "periods")).hasSize(62);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            contributions | | Add --of
            contributions | --of std --by dusk | Did you mean "desk"?
            contributions | --of cvar(0.5) --betas | need a deviation
            hedge | --minimize std --using D | not among the trades
            hedge | --minimize std --together | Add --using
            hedge | --minimize std --profile A --range 0: | two finite positions
            frontier | --minimize std --points 1 | at least 2 points
            frontier | --minimize std --vary K=1,2 | No expression uses "K"
            frontier | --maximize mean_gain --sweep std | is a risk
            validate | --minimize std --folds 9 | fewer folds
            validate | --minimize std --seeds 3 | bootstrap
            validate | --minimize std --folds 2 --hold-out 0.5 | exclude each other
            backtest | --minimize std --window 4 | leaves nothing to test
            backtest | --minimize std --cost 10 | not a trading cost
            measure | --report @report.pdf | .html
            """)
    void refusalsNameTheRemedy(String command, String flags, String remedy) {
        assertThat(run(command + BOOK + (flags == null ? "" : flags)).refusal()).contains(remedy);
    }

    @Test
    void theProgressBarLeavesNothingBehind() {
        StringWriter text = new StringWriter();
        ProgressBar bar = new ProgressBar(new PrintWriter(text));
        bar.report(1, 4);
        bar.draw(2);
        String line = "[######------------------] 1 of 4, 2 s";
        bar.stop();
        assertThat(bar.draw(3)).isFalse();
        assertThat(text).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }
}
