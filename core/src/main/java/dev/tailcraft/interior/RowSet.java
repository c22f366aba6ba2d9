package dev.tailcraft.interior;

/** The slopes G of a block's rows in the variables of the small problem. */
public abstract sealed class RowSet permits DenseRows, UnitRows {
    public abstract int count();

    /** {@code into = G * vector}. */
    public abstract void multiply(double[] vector, double[] into);

    /** {@code into += G' * factors}. */
    public abstract void addTransposed(double[] factors, double[] into);

    /** {@code matrix += G' * diag(weights) * G}. */
    abstract void addGram(double[] weights, Hessian matrix);
}
