package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;

/** A sparse linear function of the variables plus a constant. The indices rise and no coefficient is zero. */
public record Affine(int[] indices, double[] coefficients, double constant) {
    public static final Affine ZERO = constant(0);

    public static Affine constant(double constant) {
        return new Affine(new int[0], new double[0], constant);
    }

    public static Affine variable(int index) {
        return new Affine(new int[] {index}, new double[] {1}, 0);
    }

    public static Affine of(double[] dense, double constant) {
        int[] indices = Vectors.where(dense.length, i -> dense[i] != 0);
        return new Affine(indices, Vectors.pick(dense, indices), constant);
    }

    public Affine times(double factor) {
        return factor == 0 ? ZERO : new Affine(indices, Vectors.times(factor, coefficients), factor * constant);
    }

    public Affine plus(double more) {
        return new Affine(indices, coefficients, constant + more);
    }

    public Affine plus(Affine other) {
        if (indices.length == 0 || other.indices.length == 0) {
            return indices.length == 0 ? other.plus(constant) : plus(other.constant);
        }
        double[] dense = new double[Math.max(indices[indices.length - 1], other.indices[other.indices.length - 1]) + 1];
        addTo(dense, 1);
        other.addTo(dense, 1);
        return of(dense, constant + other.constant);
    }

    public Affine withoutConstant() {
        return new Affine(indices, coefficients, 0);
    }

    public double at(double[] point) {
        double sum = 0;
        for (int k = 0; k < indices.length; k++) {
            sum += coefficients[k] * point[indices[k]];
        }
        return sum + constant;
    }

    /** Adds {@code factor} times the coefficients to a dense vector. */
    public void addTo(double[] dense, double factor) {
        for (int k = 0; k < indices.length; k++) {
            dense[indices[k]] += factor * coefficients[k];
        }
    }

    public double coefficient(int index) {
        int k = Arrays.binarySearch(indices, index);
        return k < 0 ? 0 : coefficients[k];
    }
}
