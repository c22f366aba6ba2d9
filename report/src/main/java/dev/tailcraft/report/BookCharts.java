package dev.tailcraft.report;

import dev.tailcraft.analysis.Beta;
import dev.tailcraft.analysis.Contributions.Part;
import dev.tailcraft.analysis.Hedge;
import dev.tailcraft.analysis.TradeRiskProfile;
import dev.tailcraft.report.Chart.Axis;
import dev.tailcraft.report.Chart.Point;
import dev.tailcraft.report.Chart.Series;
import dev.tailcraft.report.Chart.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Charts of where a book's risk sits, and of what trades would do to it. */
public final class BookCharts {
    private static final int MOST_BARS = 20;
    private static final int MOST_LABELS = 6;
    private static final int MOST_DOTS = 2000;

    private BookCharts() {}

    /** Bars of a figure by name, for each of some named series. Of many names it shows those with the largest. */
    public static Chart bars(String title, String caption, String axis, Map<String, Map<String, Double>> series) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        series.values()
                .forEach(values -> values.forEach((name, value) -> sizes.merge(name, Math.abs(value), Math::max)));
        List<String> names = largest(List.copyOf(sizes.keySet()), name -> sizes.getOrDefault(name, 0.0), MOST_BARS);
        List<Series> bars = new ArrayList<>();
        series.forEach((name, values) -> bars.add(Series.of(
                name,
                Style.BARS,
                IntStream.range(0, names.size())
                        .mapToObj(k -> Point.at(values.getOrDefault(names.get(k), Double.NaN), k))
                        .toList())));
        String cut =
                names.size() < sizes.size() ? " These are the " + MOST_BARS + " largest of " + sizes.size() + "." : "";
        return new Chart(title, (caption + cut).strip(), Axis.of(axis), Axis.named("", names), bars);
    }

    /** The contributions to a figure. */
    public static Chart contributions(List<Part> parts, String figure) {
        Map<String, Double> values = new LinkedHashMap<>();
        parts.forEach(part -> values.put(part.name(), part.contribution()));
        return contributions(Map.of("contribution", values), figure);
    }

    /** The contributions by holding of named books, such as before and after. */
    public static Chart contributions(Map<String, Map<String, Double>> books, String figure) {
        return bars(
                "Contributions to " + figure,
                "A holding with a negative contribution offsets the rest of the book.",
                "Contribution, in the unit of " + figure,
                books);
    }

    /** Each holding's marginal risk against its exposure, whose unit is given. */
    public static Chart marginalRisk(List<Part> parts, String figure, String unit) {
        List<Part> ranked = largest(parts, part -> Math.abs(part.contribution()), MOST_DOTS);
        return new Chart(
                "Marginal risk against exposure",
                "Hot spots lie toward the upper right: large holdings in which each unit adds much risk. The largest"
                        + " contributors are named.",
                Axis.of("Exposure (" + unit + ")"),
                Axis.of("Change in " + figure + " per unit of exposure"),
                List.of(Series.of(
                        "holding",
                        Style.DOTS,
                        IntStream.range(0, ranked.size())
                                .mapToObj(k -> new Point(
                                        ranked.get(k).exposure(),
                                        ranked.get(k).marginal(),
                                        k < MOST_LABELS ? ranked.get(k).name() : ""))
                                .toList())));
    }

    /** Each instrument's expected gain against its beta, with the line on which the pricing relation puts it. */
    public static Chart securityMarketLine(List<Beta> betas, String deviation) {
        List<Beta> shown = largest(betas, beta -> Math.abs(beta.alpha()), MOST_DOTS);
        return new Chart(
                "Expected gain against beta",
                "An instrument above the line earns more than its beta requires, so the book gains by holding more.",
                Axis.of("Beta under " + deviation),
                Axis.of("Expected gain per unit"),
                List.of(
                        Series.of(
                                "instrument",
                                Style.DOTS,
                                IntStream.range(0, shown.size())
                                        .mapToObj(k -> new Point(
                                                shown.get(k).beta(),
                                                shown.get(k).meanGain(),
                                                k < MOST_LABELS ? shown.get(k).instrument() : ""))
                                        .toList()),
                        Series.of(
                                "required gain",
                                Style.DASHED,
                                shown.stream()
                                        .map(beta -> Point.at(beta.beta(), beta.requiredGain()))
                                        .sorted(Comparator.comparing(Point::x))
                                        .toList())));
    }

    /** A trade risk profile with the present position and the best hedge; the unit is that of the position. */
    public static Chart profile(TradeRiskProfile profile, Hedge hedge, String figure, String unit) {
        double held = hedge.trade().held();
        List<Series> series = new ArrayList<>();
        series.add(Series.of(profile.isExact() ? "exact" : figure, Style.LINE, points(profile.points())));
        if (profile.isExact()) {
            series.add(Series.of("smooth fit", Style.DASHED, points(profile.smoothed())));
        }
        series.add(Series.of("now", Style.SYMBOLS, List.of(Point.at(held, profile.at(held)))));
        if (hedge.status().hasPositions()) {
            series.add(Series.of("best hedge", Style.SYMBOLS, List.of(Point.at(hedge.position(), hedge.value()))));
        }
        return new Chart(
                "Trade risk profile of " + hedge.trade().name(),
                "The book's " + figure + " if this position alone changes."
                        + (Double.isInfinite(hedge.position()) ? " It improves without limit." : ""),
                Axis.of("Position (" + unit + ")"),
                Axis.of(figure),
                series);
    }

    private static List<Point> points(List<TradeRiskProfile.Point> points) {
        return points.stream()
                .map(point -> Point.at(point.position(), point.value()))
                .toList();
    }

    private static <T> List<T> largest(List<T> items, ToDoubleFunction<T> size, int count) {
        return items.stream()
                .sorted(Comparator.comparingDouble(size).reversed())
                .limit(count)
                .toList();
    }
}
