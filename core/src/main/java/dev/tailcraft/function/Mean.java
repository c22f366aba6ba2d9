package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;

/** The expected loss, or with the sign -1 the expected gain. */
public record Mean(double sign) implements LossFunction {
    @Override
    public String spelling() {
        return sign > 0 ? "mean_loss" : "mean_gain";
    }

    @Override
    public Curvature curvature() {
        return Curvature.LINEAR;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return sign * loss.mean().at(point.values());
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return Vectors.times(sign, loss.meanGradient());
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(loss.mean().times(sign));
    }
}
