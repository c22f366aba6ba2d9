package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import java.util.Optional;

/** VaR of the loss plus VaR of the gain: the width of the range that cuts off both tails. */
public record TwoTailValueAtRisk(Confidence level) implements LossFunction {
    @Override
    public String spelling() {
        return "two_tail_var";
    }

    @Override
    public Curvature curvature() {
        return Curvature.NEITHER;
    }

    @Override
    public Optional<Confidence> tailLevel() {
        return Optional.of(level);
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        ValueAtRisk side = new ValueAtRisk(level);
        return side.value(loss, point) + side.value(loss.negated(), point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        ValueAtRisk side = new ValueAtRisk(level);
        return Vectors.add(side.gradient(loss, point), 1, side.gradient(loss.negated(), point));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        ValueAtRisk side = new ValueAtRisk(level);
        return side.lower(loss, lowering).plus(side.lower(loss.negated(), lowering));
    }
}
