package dev.tailcraft.analysis;

import dev.tailcraft.Portfolio;
import dev.tailcraft.input.InputException;
import dev.tailcraft.scenario.Instruments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Something that can be bought or sold in any amount: an instrument, a group of holdings, or a basket.
 *
 * @param unit the change in each instrument's position when one more unit is held
 * @param held the units that the book holds now
 */
public record Trade(String name, Map<String, Double> unit, double held) {
    private static final String BLANK = "(blank)";

    /** Refuses amounts that are not finite. */
    public Trade {
        if (!Double.isFinite(held) || !unit.values().stream().allMatch(Double::isFinite)) {
            throw new InputException("\"" + name + "\" has an amount that is not a finite number. Correct it.");
        }
        unit = Collections.unmodifiableMap(new LinkedHashMap<>(unit));
    }

    /** A basket of which the book holds none yet. */
    public static Trade basket(String name, Map<String, Double> unit) {
        return new Trade(name, unit, 0);
    }

    /** One instrument of a book; its units are those of the position. */
    public static Trade instrument(Portfolio book, String name) {
        return new Trade(
                name,
                Map.of(name, 1.0),
                book.toArray()[book.scenarios().instruments().indexOf(name)]);
    }

    /** Each instrument of a book, in input order. */
    public static List<Trade> instruments(Portfolio book) {
        List<Trade> trades = new ArrayList<>();
        book.positions().forEach((name, held) -> trades.add(new Trade(name, Map.of(name, 1.0), held)));
        return List.copyOf(trades);
    }

    /** The holdings that share a cell in a column, such as an obligor's. The book holds one unit of each group. */
    public static List<Trade> groups(Portfolio book, String column) {
        Instruments instruments = book.scenarios().instruments();
        List<String> cells = instruments.texts(column);
        double[] held = book.toArray();
        Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
        for (int i = 0; i < held.length; i++) {
            groups.computeIfAbsent(cells.get(i).isEmpty() ? BLANK : cells.get(i), cell -> new LinkedHashMap<>())
                    .put(instruments.names().get(i), held[i]);
        }
        List<Trade> trades = new ArrayList<>();
        groups.forEach((name, unit) -> trades.add(new Trade(name, unit, 1)));
        return List.copyOf(trades);
    }

    /** The book with this trade at another position, and all else as it is. */
    public Portfolio appliedTo(Portfolio book, double position) {
        double[] positions = book.toArray();
        unit.forEach((instrument, amount) ->
                positions[book.scenarios().instruments().indexOf(instrument)] += (position - held) * amount);
        return book.withPositions(positions);
    }

    /** The sum over the instruments of a figure for each, times its amount in one unit. */
    double sumOf(double[] figures, Instruments instruments) {
        double sum = 0;
        for (Map.Entry<String, Double> entry : unit.entrySet()) {
            sum += entry.getValue() * figures[instruments.indexOf(entry.getKey())];
        }
        return sum;
    }
}
