package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.analysis.Contributions;
import dev.tailcraft.analysis.Trade;
import dev.tailcraft.input.Wording;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.BookCharts;
import dev.tailcraft.report.Chart;
import dev.tailcraft.report.Report;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report of a solve that has positions, beside the book before it. */
record SolveReport(
        Outcome outcome, Portfolio before, String beforeName, Comparison comparison, SearchStory story, Trades trades) {
    Report of(String title, Settings settings, Collection<Quantity> figures) {
        Problem problem = outcome.problem();
        Quantity objective = problem.objective();
        Map<String, Portfolio> books = new LinkedHashMap<>(Map.of(beforeName, before));
        books.put("after", outcome.solution().portfolio());
        List<String> answer = new ArrayList<>();
        answer.add("Against " + Prose.book(before.scenarios()) + ", the new positions take " + objective + " "
                + Prose.change(before.measure(objective), outcome.solution().objective()) + ".");
        List<String> largest = trades.largestInWords(3);
        if (!largest.isEmpty()) {
            answer.add("The largest trades: " + Wording.list(largest) + ".");
        }
        outcome.heading().lines().forEach(answer::add);
        return Report.of(title, answer)
                .with(comparison.grid(beforeName).block("Before and after", ""))
                .with(Prose.losses(settings, books, figures).all())
                .with(story.blocks())
                .with(contributions(books, objective))
                .with(outcome.constraintBlocks())
                .with(trades.block(beforeName));
    }

    private static Chart contributions(Map<String, Portfolio> books, Quantity figure) {
        Map<String, Map<String, Double>> series = new LinkedHashMap<>();
        books.forEach((name, book) -> {
            Contributions contributions = Contributions.of(book, figure);
            Map<String, Double> parts = new LinkedHashMap<>();
            Trade.instruments(book).forEach(trade -> parts.put(trade.name(), contributions.contributionOf(trade)));
            series.put(name, parts);
        });
        return BookCharts.contributions(series, figure.toString());
    }
}
