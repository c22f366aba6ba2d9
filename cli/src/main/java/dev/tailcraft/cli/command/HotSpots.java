package dev.tailcraft.cli.command;

import dev.tailcraft.Functions;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.Status;
import dev.tailcraft.analysis.Contributions;
import dev.tailcraft.analysis.Hedge;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The table of hot spots and best hedges: what each holding contributes, and what trading it alone can do. */
final class HotSpots {
    private final Problem problem;
    private final List<Hedge> hedges;
    private final Contributions contributions;
    private final Sheet<Hedge> sheet;

    HotSpots(Problem problem, Portfolio book, List<Hedge> hedges, Map<String, Quantity> shown, String label) {
        this.problem = problem;
        this.hedges = hedges;
        this.contributions = Contributions.of(book, problem.objective());
        double now = contributions.total();
        Contributions mean = Contributions.of(book, Functions.meanLoss());
        this.sheet = Sheet.of(hedges)
                .text("instrument", label, hedge -> hedge.trade().name())
                .percent("mean_loss_percent", mean.total() > 0 ? "of mean loss" : "", hedge -> share(mean, hedge))
                .percent("contribution_percent", "contribution", hedge -> share(contributions, hedge))
                .number("current", "held", hedge -> hedge.trade().held())
                .number("position", "best hedge", Hedge::position)
                .number("value", problem.objective().toString(), Hedge::value)
                .percent("reduction_percent", "reduction", hedge -> Prose.share(now - hedge.value(), Math.abs(now)));
        Map<Hedge, Figures> after = new HashMap<>();
        for (Hedge hedge : shown.isEmpty() ? List.<Hedge>of() : hedges) {
            if (hedge.status().hasPositions()) {
                after.put(hedge, Figures.of(hedge.trade().appliedTo(book, hedge.position()), shown));
            }
        }
        Figures none = new Figures(Map.of(), Map.of());
        shown.keySet()
                .forEach(name -> sheet.number(
                        name, name, hedge -> after.getOrDefault(hedge, none).value(name)));
        sheet.text("status", "", hedge -> Prose.word(hedge.status())).text("note", "note", HotSpots::note);
    }

    private static double share(Contributions of, Hedge hedge) {
        return Prose.share(of.contributionOf(hedge.trade()), of.total());
    }

    private static String note(Hedge hedge) {
        return switch (hedge.status()) {
            case OPTIMAL -> "";
            case FEASIBLE -> "not proved best";
            case UNBOUNDED -> "unbounded: " + (hedge.position() > 0 ? "buy" : "sell") + " without limit";
            case INFEASIBLE -> "cannot meet the limits";
            case UNKNOWN -> "none found";
        };
    }

    Table table() {
        return sheet.table();
    }

    List<Map<String, Object>> json() {
        return sheet.json();
    }

    Sheet<Hedge> ranked() {
        return sheet.largestFirst(this::heat);
    }

    /** The hedges of the largest contributors. */
    List<Hedge> hottest(int count) {
        return hedges.stream()
                .sorted(Comparator.comparingDouble(this::heat).reversed())
                .limit(count)
                .toList();
    }

    private double heat(Hedge hedge) {
        return Math.abs(contributions.contributionOf(hedge.trade()));
    }

    List<String> answer() {
        List<String> answer = new ArrayList<>();
        double sign = problem.maximizes() ? -1 : 1;
        answer.add(hedges.stream()
                .filter(hedge -> hedge.status().hasPositions())
                .min(Comparator.comparing(hedge -> sign * hedge.value()))
                .map(best -> "The best single hedge moves " + best.trade().name() + " from "
                        + Prose.number(best.trade().held()) + " to " + Prose.number(best.position()) + ", and takes "
                        + problem.objective() + " " + Prose.change(contributions.total(), best.value()) + ".")
                .orElse("No trade has a best position; " + problem.objective() + " is now "
                        + Text.figure(contributions.total()) + "."));
        List<String> unbounded = hedges.stream()
                .filter(hedge -> hedge.status() == Status.UNBOUNDED)
                .map(hedge -> hedge.trade().name())
                .toList();
        if (!unbounded.isEmpty()) {
            answer.add("Ever larger trades in " + Wording.list(unbounded)
                    + " keep improving the figure. Limit them with --bounds.");
        }
        answer.add(Outcome.setting(problem));
        return answer;
    }
}
