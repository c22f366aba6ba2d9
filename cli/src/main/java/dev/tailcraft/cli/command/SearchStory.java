package dev.tailcraft.cli.command;

import dev.tailcraft.SearchRound;
import dev.tailcraft.Solution;
import dev.tailcraft.TailComparison;
import dev.tailcraft.TailComparison.Tail;
import dev.tailcraft.cli.output.Grid;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Wording;
import dev.tailcraft.report.Block;
import dev.tailcraft.report.StrategyCharts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rounds of a search, and what minimising VaR did to the tail beyond it. Empty for a convex problem. */
record SearchStory(List<SearchRound> rounds, Optional<TailComparison> comparison) {
    private static final int MOST_ROUNDS_SHOWN = 14;
    private static final int DIGITS = 6;

    static SearchStory of(Solution solution) {
        return new SearchStory(solution.rounds(), solution.tailComparison());
    }

    void addTo(Map<String, Object> json) {
        if (!rounds.isEmpty()) {
            json.put("rounds", rounds.stream().map(SearchStory::json).toList());
        }
        comparison.ifPresent(tails -> json.put(
                "tail",
                Json.object(
                        "measure", tails.measure(),
                        "level", tails.level(),
                        "found", json(tails.found()),
                        "least_cvar", json(tails.leastCvar()))));
    }

    private static Map<String, Object> json(SearchRound round) {
        return Json.object(
                "step", round.step(), "objective", round.objective(), "var", round.var(), "cvar", round.cvar());
    }

    private static Map<String, Object> json(Tail tail) {
        return Json.object(
                "var", tail.var(),
                "cvar", tail.cvar(),
                "max_loss", tail.maxLoss(),
                "fresh_var", tail.freshVar().orElse(Double.NaN));
    }

    String text() {
        return Text.paragraphs(
                        List.of(comparison.map(tails -> grid(tails).toString()).orElse(""), roundsText()))
                .strip();
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        comparison.ifPresent(tails -> blocks.add(grid(tails)
                .block(
                        "The price of a low VaR",
                        "VaR is blind to the losses beyond it, so minimising it may lengthen the tail.")));
        if (hasVarRounds()) {
            blocks.add(StrategyCharts.rounds(rounds));
        }
        return blocks;
    }

    private boolean hasVarRounds() {
        return rounds.size() > 1 && !Double.isNaN(rounds.get(0).var());
    }

    private static Grid grid(TailComparison tails) {
        List<String> names =
                new ArrayList<>(List.of(tails.measure(), "cvar(" + Wording.number(tails.level()) + ")", "max_loss"));
        List<ToDoubleFunction<Tail>> figures = new ArrayList<>(List.of(Tail::var, Tail::cvar, Tail::maxLoss));
        if (tails.found().freshVar().isPresent()) {
            names.add(tails.measure() + " on fresh scenarios");
            figures.add(tail -> tail.freshVar().orElseThrow());
        }
        List<Double> before = figures.stream()
                .map(figure -> figure.applyAsDouble(tails.leastCvar()))
                .toList();
        List<Double> after = figures.stream()
                .map(figure -> figure.applyAsDouble(tails.found()))
                .toList();
        return new Grid()
                .texts("the tail", names)
                .numbers("least CVaR", spelt(before, value -> value))
                .numbers("least VaR", spelt(after, value -> value))
                .numbers(
                        "change",
                        IntStream.range(0, names.size())
                                .mapToObj(k ->
                                        Text.percent(100 * (after.get(k) - before.get(k)) / Math.abs(before.get(k))))
                                .toList());
    }

    /** Of many rounds, some at even steps with the last. */
    private String roundsText() {
        if (!hasVarRounds()) {
            return "";
        }
        int stride = (rounds.size() + MOST_ROUNDS_SHOWN - 1) / MOST_ROUNDS_SHOWN;
        List<SearchRound> shown = IntStream.range(0, rounds.size())
                .filter(k -> k % stride == 0 || k == rounds.size() - 1)
                .mapToObj(rounds::get)
                .toList();
        boolean isVar = rounds.stream().allMatch(round -> round.objective() == round.var());
        return new Grid()
                .texts("search", shown.stream().map(SearchRound::step).toList())
                .numbers("objective", isVar ? List.of() : spelt(shown, SearchRound::objective))
                .numbers("VaR", spelt(shown, SearchRound::var))
                .numbers("CVaR", spelt(shown, SearchRound::cvar))
                .toString();
    }

    private static <T> List<String> spelt(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream()
                .map(item -> Text.rough(figure.applyAsDouble(item), DIGITS))
                .toList();
    }
}
