package dev.tailcraft.interior;

import dev.tailcraft.kernel.Symmetric;

/** The slopes G of a block's rows in the variables of the small problem. */
public sealed interface RowSet permits DenseRows, UnitRows {
    int count();

    /** {@code into = G * vector}. */
    void multiply(double[] vector, double[] into);

    /** {@code into += G' * factors}. */
    void addTransposed(double[] factors, double[] into);

    /** {@code matrix += G' * diag(weights) * G}. */
    void addGram(double[] weights, Symmetric matrix);
}
