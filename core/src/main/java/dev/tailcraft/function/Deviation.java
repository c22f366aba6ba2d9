package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import java.util.List;
import java.util.Optional;

/** A function of the loss less its mean. */
public record Deviation(String spelling, LossFunction inner) implements LossFunction {
    @Override
    public List<String> parameters() {
        return inner.parameters();
    }

    @Override
    public Curvature curvature() {
        return inner.curvature();
    }

    @Override
    public double degree() {
        return inner.degree();
    }

    @Override
    public Optional<Confidence> tailLevel() {
        return inner.tailLevel();
    }

    @Override
    public boolean isDiscrete() {
        return inner.isDiscrete();
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return inner.value(loss.centred(), point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return inner.gradient(loss.centred(), point);
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return inner.lower(loss.centred(), lowering);
    }
}
