package dev.tailcraft;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Instruments;
import java.util.Arrays;

/**
 * The range of every position; either end may be infinite. A number in the instruments' column {@code lower} or {@code
 * upper} takes the place of that end for its instrument.
 */
public record Bounds(double lower, double upper) {
    /** No short positions, which is the default. */
    public static final Bounds LONG_ONLY = new Bounds(0, Double.POSITIVE_INFINITY);
    /** Positions of any size and sign. */
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Refuses an empty range. */
    public Bounds {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new InputException("No position lies between " + Wording.number(lower) + " and "
                    + Wording.number(upper) + ". Give the lower bound first, as in 0:0.25.");
        }
    }

    /** The lower bound in force for each instrument. */
    public double[] lowerOf(Instruments instruments) {
        return inForce(instruments, Instruments.LOWER, lower);
    }

    /** The upper bound in force for each instrument. */
    public double[] upperOf(Instruments instruments) {
        return inForce(instruments, Instruments.UPPER, upper);
    }

    private static double[] inForce(Instruments instruments, String column, double common) {
        if (!instruments.hasColumn(column)) {
            return Vectors.filled(instruments.count(), common);
        }
        return Arrays.stream(instruments.numbersOrBlanks(column))
                .map(own -> Double.isNaN(own) ? common : own)
                .toArray();
    }

    /** As the command spells it: {@code 0:0.25}, {@code 0:} or {@code none}. */
    @Override
    public String toString() {
        return equals(NONE) ? "none" : spell(lower) + ":" + spell(upper);
    }

    private static String spell(double end) {
        return Double.isInfinite(end) ? "" : Wording.number(end);
    }
}
