package dev.tailcraft.language;

import dev.tailcraft.Bounds;
import dev.tailcraft.Constraint;
import dev.tailcraft.Functions;
import dev.tailcraft.input.InputException;
import dev.tailcraft.scenario.Instruments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Linear constraints from a table: a named row for each, a column for each instrument, and their limits. */
final class LinearRows {
    private LinearRows() {}

    /** A blank coefficient is zero, and a blank limit is none. */
    static List<Constraint> of(Instruments table, Instruments instruments) {
        String limit = table.hasColumn(Instruments.LOWER) ? Instruments.LOWER : Instruments.UPPER;
        if (!table.hasColumn(limit)) {
            throw new InputException("The constraints have no limits. Add a column lower, a column upper, or both.");
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String column : table.columns()) {
            if (!column.equalsIgnoreCase(Instruments.LOWER) && !column.equalsIgnoreCase(Instruments.UPPER)) {
                columns.put(instruments.names().get(instruments.indexOf(column)), table.numbersOrBlanks(column));
            }
        }
        double[] least = Bounds.NONE.lowerOf(table);
        double[] most = Bounds.NONE.upperOf(table);
        List<Constraint> constraints = new ArrayList<>();
        for (int row = 0; row < table.count(); row++) {
            try {
                if (Double.isInfinite(least[row]) && Double.isInfinite(most[row])) {
                    throw new InputException("The constraint has no limit. Fill in lower, upper or both.");
                }
                constraints.add(Functions.linear(coefficients(columns, row))
                        .between(least[row], most[row])
                        .named(table.names().get(row)));
            } catch (InputException e) {
                throw e.at(table.place(row, limit));
            }
        }
        return constraints;
    }

    private static Map<String, Double> coefficients(Map<String, double[]> columns, int row) {
        Map<String, Double> coefficients = new LinkedHashMap<>();
        columns.forEach((name, cells) -> {
            if (Math.abs(cells[row]) > 0) {
                coefficients.put(name, cells[row]);
            }
        });
        return coefficients;
    }
}
