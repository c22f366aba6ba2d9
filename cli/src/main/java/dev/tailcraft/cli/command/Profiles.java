package dev.tailcraft.cli.command;

import dev.tailcraft.analysis.Hedge;
import dev.tailcraft.analysis.Hedging;
import dev.tailcraft.analysis.TradeRiskProfile;
import dev.tailcraft.analysis.TradeRiskProfile.Point;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.io.Table;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.language.setting.SourceKeys;
import dev.tailcraft.report.BookCharts;
import dev.tailcraft.report.Chart;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The trade risk profiles of some hedges. */
final class Profiles {
    private static final int STEPS_SHOWN = 10;
    private static final int MOST_CHARTS = 16;

    private final List<Entry> entries;
    private final String unit;

    private record Entry(Hedge hedge, TradeRiskProfile profile) {
        String name() {
            return hedge.trade().name();
        }
    }

    private record Row(String name, String curve, Point point) {}

    Profiles(Hedging hedging, List<Hedge> hedges, Settings settings) {
        this.entries = hedges.stream()
                .map(hedge -> new Entry(
                        hedge,
                        settings.all(AnalysisKeys.RANGE).stream()
                                .findFirst()
                                .map(given -> given.use(
                                        range -> hedging.profile(hedge.trade(), range.lower(), range.upper())))
                                .orElseGet(() -> hedging.profile(hedge))))
                .toList();
        boolean multiple = settings.has(AnalysisKeys.BY) || settings.has(SourceKeys.CREDIT);
        this.unit = multiple && !settings.has(AnalysisKeys.BASKET) ? "multiple of the holding" : "units held";
    }

    List<Map<String, Object>> json() {
        return entries.stream()
                .map(entry -> Json.object(
                        "instrument", entry.name(),
                        "exact", entry.profile.isExact(),
                        "points", sheet(entry.profile.points()).json(),
                        "smoothed", sheet(entry.profile.smoothed()).json(),
                        "smoothed_minimum",
                                sheet(List.of(entry.profile.smoothedMinimum()))
                                        .json()
                                        .get(0)))
                .toList();
    }

    private static Sheet<Point> sheet(List<Point> points) {
        return Sheet.of(points).number("position", "position", Point::position).number("value", "value", Point::value);
    }

    Table table() {
        List<Row> rows = entries.stream()
                .<Row>mapMulti((entry, sink) -> {
                    String curve = entry.profile.isExact() ? "exact" : "sampled";
                    entry.profile.points().forEach(point -> sink.accept(new Row(entry.name(), curve, point)));
                    entry.profile.smoothed().forEach(point -> sink.accept(new Row(entry.name(), "smoothed", point)));
                })
                .toList();
        return Sheet.of(rows)
                .text("instrument", "", Row::name)
                .text("curve", "", Row::curve)
                .number("position", "", row -> row.point.position())
                .number("value", "", row -> row.point.value())
                .table();
    }

    String text() {
        return Text.paragraphs(entries.stream().map(Profiles::text).toList());
    }

    private static String text(Entry entry) {
        TradeRiskProfile profile = entry.profile;
        List<Point> smooth = profile.smoothed();
        Point least = profile.smoothedMinimum();
        return Text.printable("Trade risk profile of " + entry.name() + ".")
                + (profile.isExact()
                        ? " It has " + Text.count(profile.points().size() - 2, "corner")
                                + "; its smooth fit is least at " + Prose.number(least.position()) + ", with "
                                + Prose.number(least.value()) + "."
                        : "")
                + "\n"
                + Sheet.of(IntStream.rangeClosed(0, STEPS_SHOWN)
                                .mapToObj(k -> smooth.get(k * (smooth.size() - 1) / STEPS_SHOWN))
                                .toList())
                        .number("", "position", Point::position)
                        .number("", "value", point -> profile.at(point.position()))
                        .number("", profile.isExact() ? "smooth fit" : "", Point::value);
    }

    List<Chart> charts(String figure) {
        return entries.stream()
                .limit(MOST_CHARTS)
                .map(entry -> BookCharts.profile(entry.profile, entry.hedge, figure, unit))
                .toList();
    }
}
