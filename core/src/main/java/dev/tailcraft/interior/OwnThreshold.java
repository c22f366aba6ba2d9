package dev.tailcraft.interior;

import java.util.Arrays;

/**
 * The variable that a block subtracts from all its hinges.
 *
 * @param column negative if there is none
 * @param slope the row's slope in it, which the hinges' slopes sum to at the optimum
 * @param mayFall whether it has no lower bound
 */
public record OwnThreshold(int column, double slope, boolean mayFall) {
    public static final OwnThreshold NONE = new OwnThreshold(-1, 0, false);

    double of(double[] variables) {
        return column < 0 ? 0 : variables[column];
    }

    void add(double[] vector, double amount) {
        if (column >= 0) {
            vector[column] += amount;
        }
    }

    /** Moves it, and with it the hinges' values, to about its place on the central path. */
    void balance(HingeVariables hinges, double[] values, double[] variables, double multiplier, double centre) {
        if (column >= 0) {
            double wanted = hinges.balancingShift(values, multiplier, centre, slope);
            double shift = mayFall ? wanted : Math.max(wanted, Math.min(0, -variables[column]) / 2);
            variables[column] += shift;
            Arrays.setAll(values, j -> values[j] - shift);
        }
    }
}
