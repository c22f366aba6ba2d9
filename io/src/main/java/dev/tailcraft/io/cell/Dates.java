package dev.tailcraft.io.cell;

import dev.tailcraft.input.InputException;
import dev.tailcraft.io.option.ReadOptions.DateOrder;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of dates, all read in one order of day and month.
 *
 * @param order the order that was used, if it made a difference
 */
public record Dates(
        List<LocalDateTime> moments,
        boolean monthly,
        @Nullable DateOrder order) {
    private static final int SAMPLE = 50;

    /** Whether most of the first cells are dates. */
    public static boolean fill(List<String> cells) {
        List<String> sample = cells.subList(0, Math.min(SAMPLE, cells.size()));
        return 2 * sample.stream().filter(cell -> DateText.parse(cell) != null).count() > sample.size();
    }

    /** Reads every cell. Refuses one that is no date, and a column that could be read in either order. */
    public static Dates of(List<String> cells, @Nullable DateOrder given, IntFunction<String> place) {
        List<DateText> dates = new ArrayList<>(cells.size());
        DateOrder order = given;
        int open = -1;
        for (int row = 0; row < cells.size(); row++) {
            DateText date = DateText.parse(cells.get(row));
            if (date == null) {
                throw new InputException(place.apply(row) + ": " + Words.quote(cells.get(row))
                        + " is not a date, as the others in the column are. Write it like 2024-01-31.");
            }
            dates.add(date);
            if (open < 0 && !Objects.equals(date.dayFirst(), date.monthFirst())) {
                open = row;
            }
            if (order == null && (date.dayFirst() == null || date.monthFirst() == null)) {
                order = date.dayFirst() == null ? DateOrder.MDY : DateOrder.DMY;
            }
        }
        if (open >= 0 && order == null) {
            if (!isDotted(cells.get(open))) {
                throw new InputException(place.apply(open) + ": " + Words.quote(cells.get(open))
                        + " is ambiguous, and no other date shows whether the day or the month comes first."
                        + " Give --date-order dmy or --date-order mdy.");
            }
            order = DateOrder.DMY;
        }
        List<LocalDateTime> moments = new ArrayList<>(dates.size());
        for (DateText date : dates) {
            LocalDateTime moment = order == DateOrder.MDY ? date.monthFirst() : date.dayFirst();
            if (moment == null) {
                throw new InputException(place.apply(moments.size()) + ": " + Words.quote(cells.get(moments.size()))
                        + " is no date with the " + (order == DateOrder.MDY ? "month" : "day") + " first, as "
                        + (given == null ? "an earlier date has it. Correct one of them." : "--date-order says."));
            }
            moments.add(moment);
        }
        return new Dates(moments, dates.stream().allMatch(DateText::monthly), open < 0 ? null : order);
    }

    /** Those who write 03.04.2024 put the day first. */
    private static boolean isDotted(String date) {
        int dot = date.indexOf('.');
        return dot == 1 || dot == 2;
    }

    /** Whether they never fall, or never rise. */
    public boolean areInOrder() {
        return IntStream.range(1, moments.size())
                        .map(row -> Integer.signum(moments.get(row).compareTo(moments.get(row - 1))))
                        .filter(step -> step != 0)
                        .distinct()
                        .count()
                < 2;
    }

    /** A row's date in ISO 8601. */
    public String label(int row) {
        String iso = DateText.iso(moments.get(row));
        return monthly ? iso.substring(0, 7) : iso;
    }
}
