package dev.tailcraft.scenario;

import dev.tailcraft.input.InputException;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;

/**
 * Scenarios for tracking an index's value rather than its returns (Rockafellar and Uryasev, 2002). The portfolio holds
 * fixed numbers of units. A position is an instrument's share of the portfolio's value on one date, on which that value
 * equals the index's. The loss on each date is how far the portfolio falls short of the index, relative to the index.
 *
 * <p>So {@code meanAbs()} is the mean absolute relative deviation, and {@code cvar(a)} the tail of underperformance.
 */
public final class Replication {
    private Replication() {}

    /** With positions as shares of the value on the last date. Rows of prices are dates, oldest first. */
    public static Scenarios of(Instruments instruments, double[][] prices, double[] index) {
        return of(instruments, prices, index, index.length - 1);
    }

    /** With positions as shares of the value on the date of the given row; later rows are then out of sample. */
    public static Scenarios of(Instruments instruments, double[][] prices, double[] index, int anchor) {
        if (prices.length != index.length || anchor < 0 || anchor >= index.length) {
            throw new InputException("Give the index's value for each row of prices, and anchor on one of those rows.");
        }
        ScenarioBuilder builder = Scenarios.builder(instruments);
        double[] last = prices[anchor];
        for (int t = 0; t < index.length; t++) {
            double[] row = prices[t];
            if (row.length != last.length
                    || !(index[t] > 0)
                    || !Arrays.stream(row).allMatch(price -> price > 0)) {
                throw new InputException("Row " + (t + 1) + ": the index and each instrument need a positive price.");
            }
            double growth = index[t] / index[anchor];
            builder.add(Vectors.of(row.length, i -> -row[i] / last[i] / growth));
        }
        return builder.build().withOffsets(Vectors.filled(index.length, 1));
    }
}
