package dev.tailcraft.function;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Sum;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.kernel.Vectors;
import java.util.List;

/**
 * Koenker and Bassett's error, {@code E[a / (1 - a) * max(0, L) + max(0, -L)]}. Its least value over a shift of the
 * loss is the CVaR deviation, at the shift VaR.
 */
public record QuantileError(Confidence level) implements LossFunction {
    @Override
    public String spelling() {
        return "quantile_error";
    }

    @Override
    public List<String> parameters() {
        return List.of(level.toString());
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return level.level() / level.tail() * loss.at(point).excessOver(0)
                + loss.negated().at(point).excessOver(0);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        double[] slopes = Vectors.times(1 / level.tail(), loss.at(point).excessSlopes(0));
        return loss.gradient(Vectors.add(slopes, -1, loss.weights()));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return lower(loss.rows(), loss.weights(), lowering);
    }

    /** Subtracts the sample's mean and never a model's, because {@code max(0, -L) = max(0, L) - L} row by row. */
    Sum lower(Rows rows, double[] weights, Lowering lowering) {
        Affine mean = Affine.of(rows.gradient(weights, lowering.variables()), Vectors.dot(weights, rows.constants()));
        return Sum.of(new Hinges(rows, weights, Threshold.ZERO))
                .times(1 / level.tail())
                .plus(mean.times(-1));
    }
}
