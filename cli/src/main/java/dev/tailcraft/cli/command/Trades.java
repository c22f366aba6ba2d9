package dev.tailcraft.cli.command;

import dev.tailcraft.Budget;
import dev.tailcraft.Portfolio;
import dev.tailcraft.cli.output.Grid;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.io.Table;
import dev.tailcraft.report.Block;
import dev.tailcraft.scenario.Instruments;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What to buy and sell to get from one portfolio to another. */
final class Trades {
    private static final int MOST_SHOWN_WHOLE = 40;
    private static final int LARGEST_SHOWN = 15;

    private final List<String> names;
    private final double[] before;
    private final double[] after;
    private final double[] trades;
    /** The budget's column, such as {@code value}, which turns trades into amounts. */
    private final Optional<String> unit;

    private final double[] amounts;

    Trades(Portfolio from, Portfolio to, Budget budget) {
        Instruments instruments = from.scenarios().instruments();
        this.names = instruments.names();
        this.before = from.toArray();
        this.after = to.toArray();
        this.trades = new double[after.length];
        Arrays.setAll(trades, i -> after[i] - before[i]);
        this.unit = Optional.of(budget.toString()).filter(instruments::hasColumn);
        this.amounts = trades.clone();
        unit.map(instruments::numbers).ifPresent(units -> Arrays.setAll(amounts, i -> units[i] * trades[i]));
    }

    /** With a column {@code position}, so that the saved table can be given back as the instruments. */
    Table table() {
        Table table = Table.EMPTY
                .withTexts("name", names)
                .withNumbers(Instruments.POSITION, after)
                .withNumbers("before", before)
                .withNumbers("trade", trades);
        return unit.map(column -> table.withNumbers("traded_" + column, amounts))
                .orElse(table);
    }

    Map<String, Double> json() {
        Map<String, Double> json = new LinkedHashMap<>();
        for (int i = 0; i < trades.length; i++) {
            json.put(names.get(i), trades[i]);
        }
        return json;
    }

    /** All instruments in input order, or of many, the largest trades. */
    String text(String beforeHeading) {
        boolean whole = names.size() <= MOST_SHOWN_WHOLE;
        Grid grid = grid(
                beforeHeading, whole ? IntStream.range(0, names.size()).boxed().toList() : largestFirst(LARGEST_SHOWN));
        long held = Arrays.stream(after).filter(position -> position != 0).count();
        return whole
                ? grid.toString()
                : grid + "These are the largest trades. " + held + " of " + Text.count(names.size(), "instrument")
                        + " are held after them all; --out and --json list every one.";
    }

    /** All instruments, by the size of their trade. */
    Block block(String beforeHeading) {
        return grid(beforeHeading, largestFirst(names.size())).block("Trades", "The largest come first.");
    }

    /** Such as {@code sell 0.2 of A}. */
    List<String> largestInWords(int count) {
        return largestFirst(count).stream()
                .filter(i -> amounts[i] != 0)
                .map(i -> (trades[i] > 0 ? "buy " : "sell ") + Prose.number(Math.abs(amounts[i]))
                        + unit.map(column -> " in " + column).orElse("") + " of " + names.get(i))
                .toList();
    }

    private List<Integer> largestFirst(int count) {
        return IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(amounts[i])))
                .limit(count)
                .toList();
    }

    private Grid grid(String beforeHeading, List<Integer> rows) {
        int decimals = Text.decimalsFor(Math.max(largest(before), largest(after)));
        Grid grid = new Grid()
                .texts("instrument", rows.stream().map(names::get).toList())
                .numbers(beforeHeading, cells(before, rows, decimals))
                .numbers("after", cells(after, rows, decimals))
                .numbers("trade", cells(trades, rows, decimals));
        unit.ifPresent(
                column -> grid.numbers("traded " + column, cells(amounts, rows, Text.decimalsFor(largest(amounts)))));
        return grid;
    }

    private static List<String> cells(double[] column, List<Integer> rows, int decimals) {
        return rows.stream()
                .map(i -> column[i] == 0 ? "0" : Text.fixed(column[i], decimals))
                .toList();
    }

    private static double largest(double[] column) {
        return Arrays.stream(column).map(Math::abs).max().orElse(0);
    }
}
