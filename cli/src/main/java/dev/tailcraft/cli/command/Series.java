package dev.tailcraft.cli.command;

import dev.tailcraft.Quantity;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.TailSample;
import dev.tailcraft.analysis.SweepPoint;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.input.Notes;
import dev.tailcraft.io.Table;
import dev.tailcraft.report.Chart;
import dev.tailcraft.report.StrategyCharts;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The points of a frontier or a sweep, each with its figures. */
final class Series {
    private final String parameter;
    private final List<String> names;
    private final List<Row> rows;

    private record Row(SweepPoint point, Figures figures) {
        Solution solution() {
            return point.solution();
        }
    }

    /** Without a parameter's name, people are not shown the targets: a frontier's are its rewards. */
    Series(String parameter, List<SweepPoint> points, DoubleFunction<Map<String, Quantity>> figuresAt) {
        this.parameter = parameter;
        this.names = List.copyOf(figuresAt.apply(points.get(0).target()).keySet());
        this.rows = points.stream()
                .map(point -> new Row(
                        point,
                        point.solution().status().hasPositions()
                                ? Figures.withErrors(point.solution(), figuresAt.apply(point.target()))
                                : new Figures(Map.of(), Map.of())))
                .toList();
    }

    /** Passes on the solves' warnings, and one for the thinnest tail of simulated scenarios. */
    void warn(Notes notes) {
        rows.forEach(row -> row.solution().warnings().forEach(notes::warn));
        rows.stream()
                .filter(row -> row.solution().status().hasPositions()
                        && row.point.problem().scenarios().sampling().isPresent())
                .flatMap(row -> row.point.problem().tailLevels().stream()
                        .map(level -> TailSample.of(row.solution().portfolio(), level)))
                .filter(TailSample::isThin)
                .min(Comparator.comparing(TailSample::effectiveSize))
                .ifPresent(tail -> tail.warnIfThin(notes));
    }

    /** Success if any point has positions. */
    int exitCode() {
        return rows.stream()
                .mapToInt(row -> Outcome.exitCode(row.solution().status()))
                .min()
                .orElse(0);
    }

    List<Map<String, Object>> json(double readSeconds) {
        return rows.stream()
                .map(row -> {
                    Map<String, Object> json = Json.object("target", row.point.target());
                    json.putAll(new Outcome(row.point.problem(), row.solution()).json());
                    row.figures.addTo(json);
                    json.put("seconds", Json.object("read", readSeconds, "solve", row.point.seconds()));
                    return json;
                })
                .toList();
    }

    Sheet<?> sheet() {
        return columns();
    }

    private Sheet<Row> columns() {
        Sheet<Row> sheet = Sheet.of(rows).number("target", parameter, row -> row.point.target());
        names.forEach(name -> sheet.number(name, name, row -> row.figures.value(name)));
        boolean optimal = rows.stream().allMatch(row -> row.solution().status() == Status.OPTIMAL);
        return sheet.number("", "held", Series::held)
                .text(
                        "status",
                        optimal ? "" : "status",
                        row -> Prose.word(row.solution().status()));
    }

    private static double held(Row row) {
        return row.solution().status().hasPositions()
                ? (double) row.solution().positions().values().stream()
                        .filter(position -> position != 0)
                        .count()
                : Double.NaN;
    }

    /** With a column for each instrument's position. */
    Table table() {
        Sheet<Row> sheet = columns();
        List<String> instruments =
                rows.get(0).point.problem().scenarios().instruments().names();
        IdentityHashMap<Row, Map<String, Double>> positions = new IdentityHashMap<>();
        rows.stream()
                .filter(row -> row.solution().status().hasPositions())
                .forEach(row -> positions.put(row, row.solution().positions()));
        instruments.forEach(name -> sheet.number(
                name, "", row -> positions.getOrDefault(row, Map.of()).getOrDefault(name, Double.NaN)));
        return sheet.table();
    }

    /** A chart for each of the first few figures. */
    List<Chart> charts(int count) {
        List<Row> rising = rows.stream()
                .sorted(Comparator.comparing(row -> row.point.target()))
                .toList();
        return names.stream()
                .limit(count)
                .map(name -> StrategyCharts.sweep(
                        parameter,
                        name,
                        rising.stream()
                                .map(row -> Chart.Point.at(row.point.target(), row.figures.value(name)))
                                .toList()))
                .toList();
    }
}
