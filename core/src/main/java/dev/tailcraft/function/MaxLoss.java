package dev.tailcraft.function;

import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.form.Threshold;

/** The largest loss of positive probability. */
public record MaxLoss() implements LossFunction {
    @Override
    public String spelling() {
        return "max_loss";
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return loss.at(point).quantile(0);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return loss.gradient(loss.at(point).tailShares(0));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(Hinges.largest(loss.rows(), loss.weights(), Threshold.FREE));
    }
}
