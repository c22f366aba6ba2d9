package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Quantity;
import dev.tailcraft.Status;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Wording;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.language.setting.SourceKeys;
import dev.tailcraft.report.LossCharts;
import dev.tailcraft.scenario.Scenarios;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Pieces of the sentences and charts that several commands share. */
final class Prose {
    private static final double USUAL_LEVEL = 0.95;

    private Prose() {}

    /** A figure within a sentence: four digits, or all that stand before the point. */
    static String number(double value) {
        return Double.isNaN(value)
                ? "undefined"
                : Wording.number(
                        value,
                        Math.abs(value) >= 1000 && Math.abs(value) < 1e15 ? 1 + (int) Math.log10(Math.abs(value)) : 4);
    }

    static String percent(double share) {
        return Text.fixed(100 * share, 1) + "%";
    }

    /** A part in percent of a total; NaN if that is zero. */
    static double share(double part, double total) {
        return total == 0 ? Double.NaN : 100 * part / total;
    }

    /** Such as {@code from 20 to 15 (25.0% less)}. */
    static String change(double from, double to) {
        double share = (to - from) / Math.abs(from);
        return "from " + number(from) + " to " + number(to)
                + (Math.abs(share) < 100 ? " (" + percent(Math.abs(share)) + (share > 0 ? " more)" : " less)") : "");
    }

    static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    /** What the current book is called. */
    static String book(Scenarios scenarios) {
        return Figures.isHeld(scenarios) ? "the current book" : "the equal-weight book";
    }

    /** Sentences for the terminal, one on each line. */
    static String lines(List<String> sentences) {
        return sentences.stream().map(Text::printable).collect(Collectors.joining("\n"));
    }

    /** The level that is asked for, or else the first that the figures look at. */
    static double level(Settings settings, Collection<? extends Quantity> figures) {
        return settings.get(AnalysisKeys.LEVEL)
                .orElseGet(() -> figures.stream()
                        .flatMap(figure -> figure.tailLevels().stream())
                        .findFirst()
                        .orElse(USUAL_LEVEL));
    }

    static String unit(Settings settings) {
        if (settings.has(SourceKeys.CREDIT)) {
            return "in the book's currency";
        }
        return settings.has(SourceKeys.PRICES) ? "return times position" : "in the unit of the input";
    }

    static LossCharts losses(
            Settings settings, Map<String, Portfolio> portfolios, Collection<? extends Quantity> figures) {
        return LossCharts.of(portfolios, level(settings, figures), unit(settings));
    }
}
