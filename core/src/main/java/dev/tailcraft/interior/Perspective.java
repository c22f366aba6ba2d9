package dev.tailcraft.interior;

/**
 * The scale {@code t} of a term {@code t * f(g / t)}: one of the shared variables, or else the constant 1. Blocks keep
 * {@code r = g / t} as a variable of its own, which stays well behaved as {@code t} falls to zero at the tip of a cone.
 */
public final class Perspective {
    private final int column;
    private final double base;
    private double value;
    private double step;

    /** The given variable plus {@code base}. Its column in the block's rows is the block's to overwrite. */
    public Perspective(int column, double base) {
        this.column = column;
        this.base = base;
    }

    /** The constant 1. */
    public static Perspective none() {
        return new Perspective(-1, 1);
    }

    boolean varies() {
        return column >= 0;
    }

    int column() {
        return column;
    }

    double value() {
        return value;
    }

    void start(double[] variables) {
        value = base + (varies() ? variables[column] : 0);
    }

    /** Adds to the scale's cell of a vector. */
    void add(double[] vector, double amount) {
        if (varies()) {
            vector[column] += amount;
        }
    }

    /** Notes and returns the scale's step. */
    double expand(double[] steps) {
        step = varies() ? steps[column] : 0;
        return step;
    }

    void advance(double length) {
        value += length * step;
    }
}
