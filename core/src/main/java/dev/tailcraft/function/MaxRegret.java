package dev.tailcraft.function;

import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import java.util.List;

/** The most by which a loss of positive probability exceeds a threshold, or zero. */
public record MaxRegret(double threshold) implements LossFunction {
    @Override
    public String spelling() {
        return "max_regret";
    }

    @Override
    public List<String> parameters() {
        return List.of(Wording.number(threshold));
    }

    @Override
    public double degree() {
        return threshold == 0 ? 1 : Double.NaN;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return Math.max(0, loss.at(point).quantile(0) - threshold);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return Vectors.times(Math.signum(value(loss, point)), new MaxLoss().gradient(loss, point));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(Hinges.largest(loss.rows().plus(-threshold), loss.weights(), Threshold.NOT_NEGATIVE));
    }
}
