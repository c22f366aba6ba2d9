package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;

/** The expected size of the loss, whatever its sign. */
public record MeanAbsolute() implements LossFunction {
    private static final QuantileError AT_MEDIAN = new QuantileError(new Confidence(0.5));

    @Override
    public String spelling() {
        return "mean_abs";
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return AT_MEDIAN.value(loss, point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return AT_MEDIAN.gradient(loss, point);
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return AT_MEDIAN.lower(loss, lowering);
    }
}
