package dev.tailcraft.io.layout;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.cell.PriceField;
import dev.tailcraft.io.cell.Words;
import dev.tailcraft.io.frame.Column;
import dev.tailcraft.io.frame.Frame;
import dev.tailcraft.io.frame.HeapNumbers;
import dev.tailcraft.io.frame.Reading;
import dev.tailcraft.io.option.ReadOptions.Duplicates;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a table with a row for each date and instrument into one with a column for each instrument. */
final class LongFormat {
    private final Frame frame;
    private final Labels labels;
    private final Column key;
    private final Reading reading;

    private LongFormat(Frame frame, Labels labels, Column key, Reading reading) {
        this.frame = frame;
        this.labels = labels;
        this.key = key;
        this.reading = reading;
    }

    /** The wide table, or null if this one is not long. */
    static @Nullable Frame widen(Frame frame, Labels labels, boolean prices, Reading reading) {
        List<Column> others = frame.columns().stream()
                .filter(column -> !column.name().equals(labels.column().name()))
                .toList();
        Optional<Column> key = others.stream()
                .filter(column -> Words.headsNames(column.name())
                        && (repeats(labels) || (column.isText() && distinct(frame.texts(column)) == 1)))
                .min((a, b) -> Boolean.compare(
                        Words.key(a.name()).equals("name"), Words.key(b.name()).equals("name")))
                .or(() -> others.stream()
                        .filter(column -> column.isText()
                                && !PriceField.isField(column.name())
                                && repeats(labels)
                                && 2 * distinct(frame.texts(column)) <= frame.rows())
                        .findFirst());
        if (key.isEmpty()) {
            return null;
        }
        List<Column> figures = others.stream()
                .filter(column -> !column.isText()
                        && !column.name().equals(key.get().name())
                        && !column.name().isEmpty())
                .toList();
        return new LongFormat(frame, labels, key.get(), reading).widen(figures, prices);
    }

    private static boolean repeats(Labels labels) {
        return distinct(labels.texts()) < labels.texts().size();
    }

    private static int distinct(List<String> texts) {
        return new HashSet<>(texts).size();
    }

    private Frame widen(List<Column> figures, boolean prices) {
        List<Column> shared = figures.stream()
                .filter(column -> Words.headsWeights(column.name()) || Words.headsBenchmark(column.name()))
                .toList();
        Column figure = figure(
                figures.stream().filter(column -> !shared.contains(column)).toList(), prices);
        frame.requireNumbers(figure);
        if (!key.isText()) {
            frame.requireNumbers(key);
        }
        List<String> keys = frame.texts(key);
        Map<String, Integer> rows = new LinkedHashMap<>();
        Map<String, Integer> places = new LinkedHashMap<>();
        List<Integer> firstRows = new ArrayList<>();
        int[] rowOf = new int[frame.rows()];
        int[] placeOf = new int[frame.rows()];
        for (int row = 0; row < frame.rows(); row++) {
            if (keys.get(row).isEmpty()) {
                throw new InputException(frame.place(row, key) + ": the cell is empty. Name the row's instrument.");
            }
            placeOf[row] = places.computeIfAbsent(keys.get(row), name -> places.size());
            rowOf[row] = rows.computeIfAbsent(labels.text(row), label -> rows.size());
            if (rowOf[row] == firstRows.size()) {
                firstRows.add(row);
            }
        }
        HeapNumbers wide = HeapNumbers.blank(frame.source(), rows.size(), places.size() + shared.size());
        List<Column> columns = new ArrayList<>(
                List.of(Column.ofTexts(labels.dates() == null ? "scenario" : "date", List.copyOf(rows.keySet()))));
        places.forEach((name, place) -> columns.add(Column.ofNumbers(name, place)));
        double[] values = frame.values(figure);
        for (int row = 0; row < values.length; row++) {
            put(wide, rowOf[row], placeOf[row], values[row], row, keys.get(row));
        }
        for (Column column : shared) {
            frame.requireNumbers(column);
            values = frame.values(column);
            for (int row = 0; row < values.length; row++) {
                if (wide.get(rowOf[row], columns.size() - 1) != values[row]) {
                    put(wide, rowOf[row], columns.size() - 1, values[row], row, column.name());
                }
            }
            columns.add(Column.ofNumbers(column.name(), columns.size() - 1));
        }
        reading.assume("long format, " + Words.quote(figure.name()) + " by " + Words.quote(key.name()));
        return new Frame(frame.source(), columns, wide, row -> labels.text(firstRows.get(row)));
    }

    private void put(HeapNumbers wide, int row, int column, double value, int from, String name) {
        Duplicates policy = reading.options().duplicates();
        if (Double.isNaN(wide.get(row, column))) {
            wide.set(row, column, value);
        } else if (policy == Duplicates.FIRST || policy == Duplicates.LAST) {
            reading.assume("kept the " + Columns.word(policy) + " of repeated entries");
            if (policy == Duplicates.LAST && !Double.isNaN(value)) {
                wide.set(row, column, value);
            }
        } else {
            throw new InputException(frame.place(from) + " gives " + Words.quote(name) + " a second figure for "
                    + labels.text(from) + ". Remove one, or give --duplicates first or last.");
        }
    }

    private Column figure(List<Column> figures, boolean prices) {
        Optional<String> field = reading.options().field();
        if (field.isPresent()) {
            return figures.get(Columns.require(frame.source(), Columns.names(figures), field.get(), "--field"));
        }
        for (PriceField wanted : List.of(PriceField.ADJUSTED_CLOSE, PriceField.CLOSE, PriceField.PRICE)) {
            for (Column column : figures) {
                if (prices && PriceField.of(column.name()) == wanted) {
                    return column;
                }
            }
        }
        if (figures.size() == 1) {
            return figures.get(0);
        }
        throw new InputException(frame.source() + " has a row for each "
                + Words.quote(labels.column().name()) + " and "
                + Words.quote(key.name())
                + (figures.isEmpty()
                        ? ", but no column of numbers. Add one."
                        : ", with the figures " + Wording.quotedList(Columns.names(figures))
                                + ". Choose one with --field."));
    }
}
