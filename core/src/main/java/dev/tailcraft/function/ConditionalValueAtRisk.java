package dev.tailcraft.function;

import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import java.util.Optional;

/** Mean of the worst {@code 1 - level} of the losses; a scenario on the boundary counts in part. */
public record ConditionalValueAtRisk(Confidence level) implements LossFunction {
    @Override
    public String spelling() {
        return "cvar";
    }

    @Override
    public Optional<Confidence> tailLevel() {
        return Optional.of(level);
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return loss.at(point).tailMean(loss.tail(level));
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return loss.gradient(loss.at(point).tailShares(loss.tail(level)));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(Hinges.tailMean(loss.rows(), loss.weights(), loss.tail(level)));
    }
}
