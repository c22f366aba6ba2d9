package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;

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
        return coefficients.times(context.instruments()).at(point.values());
    }

    @Override
    public double[] gradient(Context context, Point point) {
        return coefficients.of(context.instruments());
    }

    @Override
    public Sum lower(Lowering lowering) {
        return Sum.of(coefficients.times(lowering.context().instruments()));
    }
}
