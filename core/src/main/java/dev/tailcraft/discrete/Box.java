package dev.tailcraft.discrete;

import dev.tailcraft.kernel.Vectors;

/** A range for each variable. Only the one who made a box, by {@link #copy}, may {@link #set} it. */
public record Box(double[] lower, double[] upper) {
    public Box copy() {
        return new Box(lower.clone(), upper.clone());
    }

    public void set(int variable, double least, double most) {
        lower[variable] = least;
        upper[variable] = most;
    }

    public boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    public boolean allows(int variable, double value) {
        return value >= lower[variable] && value <= upper[variable];
    }

    /** The nearest values inside; missing ones are taken as zero. */
    public double[] clamp(double[] values) {
        return Vectors.of(lower.length, i -> Math.max(lower[i], Math.min(upper[i], i < values.length ? values[i] : 0)));
    }
}
