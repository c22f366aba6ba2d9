package dev.tailcraft.interior;

/** Rows that are each one variable, times a common sign. */
public final class UnitRows extends RowSet {
    private final int[] columns;
    private final double sign;

    public UnitRows(int[] columns, double sign) {
        this.columns = columns;
        this.sign = sign;
    }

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
    void addGram(double[] weights, Hessian matrix) {
        for (int j = 0; j < columns.length; j++) {
            matrix.add(columns[j], columns[j], weights[j]);
        }
    }
}
