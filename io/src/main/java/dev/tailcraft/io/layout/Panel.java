package dev.tailcraft.io.layout;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.cell.DateText;
import dev.tailcraft.io.cell.NumberStyle;
import dev.tailcraft.io.cell.Words;
import dev.tailcraft.io.frame.Column;
import dev.tailcraft.io.frame.Frame;
import dev.tailcraft.io.frame.Reading;
import dev.tailcraft.kernel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of scenarios or dates whose columns have their roles, whatever its layout was.
 *
 * @param series the columns that may be instruments or a benchmark, each name once
 * @param weights the columns of probabilities and likelihood ratios
 * @param rows the frame's rows to use, in order
 */
record Panel(Frame frame, @Nullable Labels labels, List<Column> series, List<Column> weights, int[] rows) {
    private static final int FEWEST_FOR_PROSE = 3;

    /** What the table is said to hold. */
    enum Content {
        SCENARIOS,
        PRICES,
        /** Observations, in which every column of numbers is data. */
        DATA
    }

    static Panel of(Frame table, Content content, Reading reading) {
        requireUpright(table);
        Frame frame = table;
        Labels labels = Labels.of(frame, content != Content.DATA, reading);
        Frame wide = labels == null || content == Content.DATA
                ? null
                : LongFormat.widen(frame, labels, content == Content.PRICES, reading);
        if (wide != null) {
            table.numbers().close();
            frame = wide;
            labels = Labels.of(frame, true, reading);
        }
        List<Column> series = new ArrayList<>();
        List<Column> weights = new ArrayList<>();
        List<String> prose = new ArrayList<>();
        for (Column column : frame.columns()) {
            if (labels != null && column.equals(labels.column())) {
                continue;
            }
            if (labels != null
                    && labels.goWith(frame, column, series.isEmpty() && content != Content.DATA)
                    && !reading.options().columns().contains(column.name())) {
                reading.assume("left out the labels in "
                        + (column.name().isEmpty() ? "a column without a name" : Words.quote(column.name())));
            } else if (isProse(frame, column) && !reading.options().columns().contains(column.name())) {
                prose.add(column.name());
            } else {
                (Words.headsWeights(column.name()) ? weights : series).add(column);
            }
        }
        if (!prose.isEmpty() && reading.options().columns().isEmpty()) {
            reading.warn(frame.source() + ": left out " + Wording.quotedList(prose)
                    + " for holding words, not numbers. Name the columns to use with --columns.");
        }
        if (weights.size() > 2
                || (weights.size() == 2
                        && Words.headsRatios(weights.get(0).name())
                                == Words.headsRatios(weights.get(1).name()))) {
            throw new InputException(
                    frame.source() + " has more than one column of probabilities or of likelihood ratios. Keep one.");
        }
        if (wide == null && content == Content.PRICES) {
            series = Download.prices(frame.source(), stem(frame.source()), series, reading);
        } else if (wide == null && reading.options().field().isPresent()) {
            throw new InputException(
                    frame.source() + " has one figure for each instrument. Leave out --field, or give --columns.");
        }
        if (labels != null && labels.dates() == null) {
            reading.assume(
                    labels.column().name().isEmpty()
                            ? "labels in the first column"
                            : "labels in " + Words.quote(labels.column().name()));
        }
        int[] rows = content == Content.DATA
                        && reading.options().from().or(reading.options()::to).isEmpty()
                ? Labels.rows(frame, null, reading)
                : Labels.rows(frame, labels, reading);
        return new Panel(frame, labels, Columns.distinct(frame.source(), series, reading), weights, rows);
    }

    /** Whether a column is one of remarks, rather than of numbers gone wrong. */
    private static boolean isProse(Frame frame, Column column) {
        return column.isText()
                && frame.rows() >= FEWEST_FOR_PROSE
                && !Words.headsWeights(column.name())
                && !Words.headsBenchmark(column.name())
                && frame.texts(column).stream()
                        .allMatch(text -> Words.isGap(text)
                                || (Character.isLetter(text.charAt(0)) && !NumberStyle.isNumber(text)));
    }

    private static void requireUpright(Frame frame) {
        if (frame.columns().isEmpty()) {
            throw new InputException(frame.source() + " has no columns. Give a table with a header.");
        }
        List<String> last = frame.names()
                .subList(
                        Math.max(0, frame.columns().size() - 3), frame.columns().size());
        if (last.size() == 3 && last.stream().allMatch(name -> name.length() >= 8 && DateText.parse(name) != null)) {
            throw new InputException(frame.source() + " has dates across its header, such as "
                    + Words.quote(last.get(0)) + ". Transpose it: dates go in rows and instruments in columns.");
        }
    }

    /** A file's name without folders and endings. */
    private static String stem(String source) {
        String file = source.replaceFirst(", sheet \".*", "");
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt|dat|xlsx|parquet|npy|gz|zip))+$", "");
    }

    /** Refuses a column that is to be used, unless it has a name and holds numbers. */
    void requireUsable(Column column) {
        frame.requireNumbers(column);
        if (column.name().isEmpty()) {
            throw new InputException(frame.source() + " has numbers in column " + (column.index() + 1)
                    + ", which has no name. Name it, or choose the columns to use with --columns.");
        }
    }

    Panel withRows(int[] others) {
        return new Panel(frame, labels, series, weights, others);
    }

    Panel inMemory(Workers workers) {
        Frame loaded =
                new Frame(frame.source(), frame.columns(), frame.numbers().inMemory(workers), frame.origins());
        return new Panel(loaded, labels, series, weights, rows);
    }

    boolean isDated() {
        return labels != null && labels.dates() != null;
    }

    /** The labels of the rows in use; empty if there are none. */
    List<String> labelTexts() {
        return labels == null
                ? List.of()
                : Arrays.stream(rows).mapToObj(labels::text).toList();
    }

    /** A column's numbers in the rows in use. */
    double[] values(Column column) {
        double[] all = frame.values(column);
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }
}
