package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.Solution;
import dev.tailcraft.analysis.MatchingLevel;
import dev.tailcraft.analysis.Resampling;
import dev.tailcraft.analysis.Spread;
import dev.tailcraft.analysis.Validation;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Notes;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.Table;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.BookCharts;
import dev.tailcraft.report.Report;
import dev.tailcraft.report.StrategyCharts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The validations of one or more objectives, side by side. The first is the problem's own. */
final class Verdicts {
    private final Settings settings;
    private final Resampling resampling;
    private final List<Tested> tested;
    private final Map<String, Quantity> figures;
    private final double level;

    /** An objective with its answer on all scenarios, and its validation. */
    record Tested(String name, Problem problem, Solution whole, Validation validation) {}

    private record Row(Tested tested, String name, Quantity figure) {}

    Verdicts(Settings settings, Resampling resampling, List<Tested> tested, Map<String, Quantity> figures) {
        this.settings = settings;
        this.resampling = resampling;
        this.tested = tested;
        this.figures = figures;
        this.level = Prose.level(settings, figures.values());
    }

    void warn(Notes notes) {
        for (Tested one : tested) {
            List<Validation.Run> failed = one.validation.runs().stream()
                    .filter(run -> !run.status().hasPositions())
                    .toList();
            if (!failed.isEmpty()) {
                notes.warn("For " + one.name + ", " + failed.size() + " of " + Text.count(resampling.runs(), "run")
                        + " found no positions, and the figures are means over the others alone. "
                        + failed.get(0).explanation().orElse(""));
            }
        }
    }

    /** Success if any run has positions. */
    int exitCode() {
        return tested.stream()
                .flatMap(one -> one.validation.runs().stream())
                .mapToInt(run -> Outcome.exitCode(run.status()))
                .min()
                .orElse(0);
    }

    Table table() {
        return details(tested, true).table();
    }

    private Sheet<Row> details(List<Tested> some, boolean named) {
        List<Row> rows = new ArrayList<>();
        some.forEach(one -> figures.forEach((name, figure) -> rows.add(new Row(one, name, figure))));
        return Sheet.of(rows)
                .text(named ? "objective" : "", some.size() > 1 ? "objective" : "", row -> row.tested.name)
                .text("measure", "measure", Row::name)
                .figure("in_sample", "in sample", row -> inSample(row).mean())
                .figure("in_sample_std", "std by run", row -> inSample(row).deviation())
                .figure("out_of_sample", "out of sample", row -> row.tested.validation.outOfSample(row.figure))
                .figure(
                        "out_of_sample_std",
                        "std by run",
                        row -> row.tested
                                .validation
                                .outOfSampleByRun(row.figure)
                                .deviation());
    }

    private static Spread inSample(Row row) {
        return row.tested.validation.inSample(row.figure);
    }

    private Sheet<Tested> sideBySide() {
        Sheet<Tested> sheet = Sheet.of(tested).text("", "objective", Tested::name);
        figures.forEach((name, figure) -> sheet.number("", name, one -> one.validation.outOfSample(figure)));
        return sheet;
    }

    private Sheet<Map.Entry<String, Spread>> positions(Tested one) {
        boolean several = resampling.runs() > 1;
        Map<String, Double> whole = one.whole.positions();
        return Sheet.of(List.copyOf(one.validation.positions().entrySet()))
                .text("name", "instrument", Map.Entry::getKey)
                .number("position", "on all scenarios", entry -> whole.getOrDefault(entry.getKey(), Double.NaN))
                .number(
                        "mean",
                        several ? "mean of the runs" : "without the hold-out",
                        entry -> entry.getValue().mean())
                .number("std", "std by run", entry -> entry.getValue().deviation())
                .number(
                        "least",
                        several ? "least" : "",
                        entry -> entry.getValue().least())
                .number("most", several ? "most" : "", entry -> entry.getValue().most());
    }

    private Sheet<?> leastStable() {
        return positions(tested.get(0)).largestFirst(entry -> entry.getValue().deviation());
    }

    Map<String, Object> json() {
        List<Map<String, Object>> objectives = tested.stream()
                .map(one -> Json.object(
                        "objective", one.name,
                        "measures", details(List.of(one), false).json(),
                        "positions", positions(one).json(),
                        "position_variance", one.validation.positionVariance(),
                        "matching_cvar_level", matchingLevel(one),
                        "runs", one.validation.runs().stream().map(this::json).toList()))
                .toList();
        return Json.object("method", resampling.toString(), "level", level, "objectives", objectives);
    }

    private Map<String, Object> json(Validation.Run run) {
        return Json.object(
                "status", Prose.word(run.status()),
                "positions", run.positions(),
                "in_sample", named(run.inSample()),
                "out_of_sample", named(run.outOfSample()));
    }

    private Map<String, Double> named(Map<Quantity, Double> values) {
        Map<String, Double> named = new LinkedHashMap<>();
        figures.forEach((name, figure) -> named.put(name, values.getOrDefault(figure, Double.NaN)));
        return named;
    }

    private double matchingLevel(Tested one) {
        return MatchingLevel.ofCvar(one.whole.portfolio(), level).orElse(Double.NaN);
    }

    private List<String> answer() {
        Tested own = tested.get(0);
        Quantity objective = own.problem.objective();
        List<String> answer = new ArrayList<>();
        answer.add("With " + resampling + ", " + own.name + " goes "
                + Prose.change(own.validation.inSample(objective).mean(), own.validation.outOfSample(objective))
                + " on scenarios that the optimiser has not seen.");
        double sign = own.problem.maximizes() ? -1 : 1;
        if (tested.size() > 1) {
            Tested best = tested.stream()
                    .min(Comparator.comparing(one -> sign * one.validation.outOfSample(objective)))
                    .orElse(own);
            answer.add("Of the " + tested.size() + " objectives, optimising " + best.name + " gives the best "
                    + own.name + " out of sample: " + Prose.number(best.validation.outOfSample(objective)) + ".");
        }
        if (resampling.runs() > 1) {
            answer.add("The positions' variances over the runs sum to "
                    + Prose.number(own.validation.positionVariance()) + ".");
        }
        double matching = matchingLevel(own);
        if (!Double.isNaN(matching)) {
            answer.add("At the answer on all scenarios, VaR at " + Wording.number(level) + " equals CVaR at "
                    + Wording.number(matching, 5) + ".");
        }
        answer.add(Outcome.setting(own.problem));
        return answer;
    }

    String text() {
        return Text.paragraphs(List.of(
                Prose.lines(answer()),
                details(tested.subList(0, 1), false).toString(),
                tested.size() > 1 ? "Out of sample:\n" + sideBySide() : "",
                leastStable().top()));
    }

    Report report() {
        Tested own = tested.get(0);
        Quantity objective = own.problem.objective();
        Map<String, Double> inside = new LinkedHashMap<>();
        Map<String, Double> outside = new LinkedHashMap<>();
        Map<String, Portfolio> pooled = new LinkedHashMap<>();
        for (Tested one : tested) {
            inside.put(one.name, one.validation.inSample(objective).mean());
            outside.put(one.name, one.validation.outOfSample(objective));
            one.validation.pooled().ifPresent(losses -> pooled.put(one.name + ", out of sample", losses));
        }
        Map<String, Map<String, Double>> bars = new LinkedHashMap<>(Map.of("in sample", inside));
        bars.put("out of sample", outside);
        Report report = Report.of("Out-of-sample check", answer())
                .with(BookCharts.bars(
                        own.name + " in and out of sample", "By the objective that was optimised.", own.name, bars));
        if (tested.size() > 1) {
            report = report.with(sideBySide().block("Out of sample, side by side", ""));
        }
        if (resampling.runs() > 1) {
            report = report.with(
                    StrategyCharts.runs(own.validation, objective), StrategyCharts.stability(own.validation));
        }
        if (!pooled.isEmpty()) {
            report =
                    report.with(Prose.losses(settings, pooled, figures.values()).tail());
        }
        return report.with(
                details(tested, true).block("All figures", ""), leastStable().block("Positions for " + own.name, ""));
    }
}
