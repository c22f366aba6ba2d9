package dev.tailcraft.cli.output;

import dev.tailcraft.input.Wording;
import dev.tailcraft.io.Table;
import dev.tailcraft.report.Block;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A table with a row for each item, stated once for the terminal, the report, the saved file and JSON. A column has a
 * key for programs and a heading for people; an empty key or heading leaves it out for them.
 *
 * @param <T> the type of the items
 */
public final class Sheet<T> {
    private static final int MOST_SHOWN_WHOLE = 40;
    private static final int FIRST_SHOWN = 20;
    private static final int DIGITS = 6;
    private static final int MOST_DECIMALS = 11;

    private final List<T> items;
    private final List<Column<T>> columns;

    private enum Kind {
        TEXT,
        NUMBER,
        FIGURE,
        PERCENT
    }

    private record Column<T>(String key, String heading, Kind kind, Function<T, Object> cell) {}

    private Sheet(List<T> items, List<Column<T>> columns) {
        this.items = items;
        this.columns = columns;
    }

    /** A sheet without columns yet. */
    public static <T> Sheet<T> of(List<T> items) {
        return new Sheet<>(items, new ArrayList<>());
    }

    /** Adds a column of text. */
    public Sheet<T> text(String key, String heading, Function<T, String> cell) {
        return add(key, heading, Kind.TEXT, cell::apply);
    }

    /** Adds a column of numbers in one unit, which are blank where they are not finite. */
    public Sheet<T> number(String key, String heading, ToDoubleFunction<T> cell) {
        return add(key, heading, Kind.NUMBER, cell::applyAsDouble);
    }

    /** Adds a column of numbers in different units, so that each is rounded on its own. */
    public Sheet<T> figure(String key, String heading, ToDoubleFunction<T> cell) {
        return add(key, heading, Kind.FIGURE, cell::applyAsDouble);
    }

    /** Adds a column of numbers that are in percent. */
    public Sheet<T> percent(String key, String heading, ToDoubleFunction<T> cell) {
        return add(key, heading, Kind.PERCENT, cell::applyAsDouble);
    }

    private Sheet<T> add(String key, String heading, Kind kind, Function<T, Object> cell) {
        boolean taken = !key.isEmpty() && columns.stream().anyMatch(column -> column.key.equalsIgnoreCase(key));
        if (taken) {
            return add(key + "_", heading, kind, cell);
        }
        columns.add(new Column<>(key, heading, kind, cell));
        return this;
    }

    /** The same columns with the rows in falling order of a figure. */
    public Sheet<T> largestFirst(ToDoubleFunction<T> figure) {
        return new Sheet<>(
                items.stream()
                        .sorted(Comparator.comparingDouble(figure).reversed())
                        .toList(),
                columns);
    }

    /** For the terminal: all rows, or of many the first. */
    public String top() {
        return items.size() <= MOST_SHOWN_WHOLE
                ? toString()
                : grid(items.subList(0, FIRST_SHOWN)) + "These are the first " + FIRST_SHOWN + " of "
                        + Text.count(items.size(), "row") + "; --json has all.";
    }

    /** For a report. */
    public Block block(String title, String caption) {
        return grid(items).block(title, caption);
    }

    /** For a file. */
    public Table table() {
        Table table = Table.EMPTY;
        for (Column<T> column : columns) {
            if (!column.key.isEmpty()) {
                table = column.kind == Kind.TEXT
                        ? table.withTexts(column.key, texts(column, items))
                        : table.withNumbers(column.key, numbers(column, items));
            }
        }
        return table;
    }

    /** An object for each row. */
    public List<Map<String, Object>> json() {
        return items.stream()
                .map(item -> {
                    Map<String, Object> row = new LinkedHashMap<>();
                    columns.forEach(column -> row.put(column.key, column.cell.apply(item)));
                    row.remove("");
                    return row;
                })
                .toList();
    }

    private Grid grid(List<T> rows) {
        Grid grid = new Grid();
        for (Column<T> column : columns) {
            String heading = Text.printable(column.heading);
            if (heading.isEmpty()) {
                continue;
            }
            if (column.kind != Kind.TEXT) {
                grid.numbers(heading, spelt(column.kind, numbers(column, rows)));
            } else if (!texts(column, rows).stream().allMatch(String::isEmpty)) {
                grid.texts(heading, texts(column, rows));
            }
        }
        return grid;
    }

    /** Numbers in one unit share their decimals, unless the smallest that is no mere rounding would lose its digits. */
    private static List<String> spelt(Kind kind, double[] numbers) {
        double largest = Arrays.stream(numbers)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        double noise = kind == Kind.FIGURE ? 0 : 1e-10 * largest;
        int most = largest > 0 ? Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(largest))) : 0;
        int decimals = Arrays.stream(numbers)
                .filter(Double::isFinite)
                .mapToInt(number -> new BigDecimal(Text.fixed(number, most))
                        .stripTrailingZeros()
                        .scale())
                .reduce(0, Math::max);
        return Arrays.stream(numbers)
                .mapToObj(number -> {
                    if (Double.isNaN(number)) {
                        return "";
                    }
                    if (kind == Kind.PERCENT) {
                        return Text.fixed(number, 1) + "%";
                    }
                    if (Math.abs(number) <= noise) {
                        return "0";
                    }
                    if (kind == Kind.FIGURE || most > MOST_DECIMALS) {
                        return Wording.number(number, DIGITS);
                    }
                    return Math.abs(number) < Math.pow(10, -most)
                            ? Wording.number(number, 1)
                            : Text.fixed(number, decimals);
                })
                .toList();
    }

    private List<String> texts(Column<T> column, List<T> rows) {
        return rows.stream().map(column.cell).map(String.class::cast).toList();
    }

    private double[] numbers(Column<T> column, List<T> rows) {
        return rows.stream()
                .map(column.cell)
                .mapToDouble(Double.class::cast)
                .map(number -> Double.isFinite(number) ? number + 0.0 : Double.NaN)
                .toArray();
    }

    /** For the terminal, with all rows. */
    @Override
    public String toString() {
        return grid(items).toString();
    }
}
