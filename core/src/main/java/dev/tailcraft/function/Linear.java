package dev.tailcraft.function;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;

/** A weighted sum of the positions. */
public record Linear(String text, PerInstrument coefficients) implements Term {
    @Override
    public Curvature curvature() {
        return Curvature.LINEAR;
    }

    @Override
    public double degree(Context context) {
        return 1;
    }

    @Override
    public double value(Context context, Point point) {
        return Vectors.dot(coefficients.of(context.instruments()), point.values());
    }

    @Override
    public double[] gradient(Context context, Point point) {
        return coefficients.of(context.instruments());
    }

    @Override
    public Sum lower(Lowering lowering) {
        return Sum.of(Affine.of(coefficients.of(lowering.context().instruments()), 0));
    }
}
