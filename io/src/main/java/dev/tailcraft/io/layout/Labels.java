package dev.tailcraft.io.layout;

import dev.tailcraft.input.InputException;
import dev.tailcraft.io.cell.DateText;
import dev.tailcraft.io.cell.Dates;
import dev.tailcraft.io.cell.Words;
import dev.tailcraft.io.frame.Column;
import dev.tailcraft.io.frame.Frame;
import dev.tailcraft.io.frame.Reading;
import dev.tailcraft.io.option.ReadOptions;
import dev.tailcraft.io.option.ReadOptions.DateOrder;
import dev.tailcraft.io.option.ReadOptions.Duplicates;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The column that tells a table's rows apart, and its dates if it holds any. */
record Labels(Column column, List<String> texts, @Nullable Dates dates) {
    /** Spreadsheets count days from here; the counts below span 1954 to 2064. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int FIRST_SERIAL = 20_000;
    private static final int LAST_SERIAL = 60_000;
    private static final int SAMPLE = 20;
    private static final int FEWEST_COUNTED = 5;

    /**
     * The labels of a table, if it has any.
     *
     * @param numbered whether a leading column of numbers may be labels under any heading that suggests them
     */
    static @Nullable Labels of(Frame frame, boolean numbered, Reading reading) {
        for (Column column : frame.columns()) {
            if (column.isText() && (Words.headsTimes(column.name()) || Dates.fill(frame.texts(column)))) {
                return of(frame, column, reading);
            }
        }
        for (Column column :
                frame.columns().subList(0, Math.min(2, frame.columns().size()))) {
            boolean leads = column.equals(frame.columns().get(0));
            if (frame.columns().size() > 1
                    && !column.isText()
                    && (leads || maySecond(frame.columns().get(0), column))
                    && (numbered || column.name().isEmpty() || isPlainlyLabels(column))
                    && labelsByNumber(frame, column, reading)) {
                return of(frame, column, reading);
            }
        }
        Column first = frame.columns().get(0);
        return first.isText() && frame.columns().size() > 1 ? of(frame, first, reading) : null;
    }

    /** Numbers in the second column are labels if their heading leaves no doubt, or if names of instruments precede them. */
    private static boolean maySecond(Column first, Column second) {
        return isPlainlyLabels(second) || (Words.headsNames(first.name()) && Words.headsTimes(second.name()));
    }

    private static boolean isPlainlyLabels(Column column) {
        return List.of("date", "datum", "scenario").contains(Words.key(column.name()));
    }

    private static boolean labelsByNumber(Frame frame, Column column, Reading reading) {
        if (reading.options().columns().contains(column.name())) {
            return false;
        }
        double[] top = top(frame, column);
        boolean whole = isWhole(top);
        if (Words.headsLabels(column.name())) {
            return whole
                    || column.name().isEmpty()
                    || isPlainlyLabels(column)
                    || column.name().equals("time");
        }
        if (whole && top.length > 2 && Arrays.stream(top).allMatch(cell -> DateText.parse(Frame.text(cell)) != null)) {
            return true;
        }
        if (whole
                && top.length >= FEWEST_COUNTED
                && top[0] <= 1
                && !reading.options().asIs()
                && IntStream.range(0, top.length).allMatch(j -> top[j] == top[0] + j)) {
            reading.warn(frame.source() + ": column " + Words.quote(column.name()) + " counts the rows, but was read as"
                    + " an instrument. If it is none, name it \"scenario\" or give --columns.");
        }
        return false;
    }

    private static double[] top(Frame frame, Column column) {
        return frame.numbers().cells(column.index(), 0, Math.min(SAMPLE, frame.rows()));
    }

    private static boolean isWhole(double[] cells) {
        for (double cell : cells) {
            if (!Frame.isWhole(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a column labels the rows as well, as a row count does before the dates or {@code month} after {@code year}. */
    boolean goWith(Frame frame, Column other, boolean leading) {
        if (other.isText() || !leading) {
            return other.isText() && Words.headsLabels(other.name());
        }
        // Shares trade as DAY and TIME.
        boolean ticker = Words.isCapitals(other.name()) && !Words.isCapitals(column.name());
        boolean named = other.equals(frame.columns().get(0))
                ? Words.headsLabels(other.name())
                : Words.headsTimes(other.name()) && !ticker;
        return named && isWhole(top(frame, other));
    }

    private static Labels of(Frame frame, Column column, Reading reading) {
        Column.Flaw flaw = column.flaw();
        if (flaw != null) {
            throw new InputException(frame.place(flaw.row(), column) + ": " + Words.quote(flaw.text())
                    + " is not a number, as the other labels are. Correct or remove the row.");
        }
        List<String> texts = frame.texts(column);
        if (!column.isText() && Words.key(column.name()).matches("date|datum")) {
            double[] serials = frame.values(column);
            if (Arrays.stream(serials).allMatch(day -> day >= FIRST_SERIAL && day < LAST_SERIAL)) {
                reading.assume("dates as a spreadsheet's day numbers");
                texts = Arrays.stream(serials)
                        .mapToObj(day -> DateText.iso(DAY_ZERO.atStartOfDay().plusSeconds(Math.round(day * 86_400))))
                        .toList();
            }
        }
        boolean counter = !column.isText()
                && !column.name().isEmpty()
                && Words.headsLabels(column.name())
                && !Words.headsTimes(column.name());
        return new Labels(
                column,
                texts,
                !counter && Dates.fill(texts) ? dates(texts, row -> frame.place(row, column), reading) : null);
    }

    static Dates dates(List<String> texts, IntFunction<String> place, Reading reading) {
        Dates dates = Dates.of(texts, reading.options().dateOrder().orElse(null), place);
        if (dates.monthly() && !texts.get(0).matches(".*\\d{4}.*") && !dates.areInOrder()) {
            throw new InputException(
                    place.apply(0) + ": " + Words.quote(texts.get(0))
                            + " may be a month and a day or a month and a year, and the rows are not in order. Write the year with four digits.");
        }
        if (dates.order() != null) {
            reading.assume("dates with the " + (dates.order() == DateOrder.DMY ? "day" : "month") + " first");
        }
        return dates;
    }

    /** A row's label; a date is in ISO 8601. */
    String text(int row) {
        return dates == null ? texts.get(row) : dates.label(row);
    }

    /** The rows to use: those within the range of dates, oldest first and each date once. Without dates, all. */
    static int[] rows(Frame frame, @Nullable Labels labels, Reading reading) {
        ReadOptions options = reading.options();
        Dates dates = labels == null ? null : labels.dates();
        if (dates == null) {
            if (options.from().isPresent() || options.to().isPresent()) {
                throw new InputException(frame.source() + " has no column of dates. Leave out --from and --to.");
            }
            int[] all = new int[frame.rows()];
            for (int row = 0; row < all.length; row++) {
                all[row] = row;
            }
            return all;
        }
        List<LocalDateTime> moments = dates.moments();
        LocalDate from = options.from().orElse(LocalDate.MIN);
        LocalDate to = options.to().orElse(LocalDate.MAX);
        int[] rows = IntStream.range(0, frame.rows())
                .filter(row -> !moments.get(row).toLocalDate().isBefore(from)
                        && !moments.get(row).toLocalDate().isAfter(to))
                .boxed()
                .sorted(Comparator.comparing(moments::get))
                .mapToInt(Integer::intValue)
                .toArray();
        if (rows.length == 0) {
            throw new InputException(frame.source() + " has no dates within --from and --to. Its rows run from "
                    + dates.label(0) + " to " + dates.label(frame.rows() - 1) + ".");
        }
        if (IntStream.range(1, rows.length).anyMatch(i -> rows[i] < rows[i - 1])) {
            reading.assume("sorted oldest first");
        }
        return options.duplicates() == Duplicates.KEEP ? rows : once(frame, dates, rows, reading);
    }

    private static int[] once(Frame frame, Dates dates, int[] rows, Reading reading) {
        Duplicates policy = reading.options().duplicates();
        int kept = 1;
        for (int i = 1; i < rows.length; i++) {
            if (!dates.moments().get(rows[i]).equals(dates.moments().get(rows[kept - 1]))) {
                rows[kept++] = rows[i];
            } else if (policy == Duplicates.ERROR) {
                throw new InputException(frame.place(rows[i]) + " repeats the date " + dates.label(rows[i]) + " of "
                        + frame.origins().apply(rows[kept - 1])
                        + ". Remove one, or give --duplicates first, last or keep.");
            } else if (policy == Duplicates.LAST) {
                rows[kept - 1] = rows[i];
            }
        }
        if (kept < rows.length) {
            reading.assume("kept the " + Columns.word(policy) + " row of repeated dates");
        }
        return Arrays.copyOf(rows, kept);
    }
}
