package dev.tailcraft.interior;

import dev.tailcraft.kernel.Symmetric;

/** Rows that are each one variable, times a common sign. */
public record UnitRows(int[] columns, double sign) implements RowSet {
    @Override
    public int count() {
        return columns.length;
    }

    @Override
    public void multiply(double[] vector, double[] into) {
        for (int j = 0; j < columns.length; j++) {
            into[j] = sign * vector[columns[j]];
        }
    }

    @Override
    public void addTransposed(double[] factors, double[] into) {
        for (int j = 0; j < columns.length; j++) {
            into[columns[j]] += sign * factors[j];
        }
    }

    @Override
    public void addGram(double[] weights, Symmetric matrix) {
        for (int j = 0; j < columns.length; j++) {
            matrix.add(columns[j], columns[j], weights[j]);
        }
    }
}
