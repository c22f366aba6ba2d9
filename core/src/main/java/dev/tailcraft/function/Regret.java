package dev.tailcraft.function;

import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.input.Wording;
import java.util.List;

/** The expected excess of the loss over a threshold. */
public record Regret(double threshold) implements LossFunction {
    @Override
    public String spelling() {
        return "regret";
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
        return loss.at(point).excessOver(threshold);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return loss.gradient(loss.at(point).excessSlopes(threshold));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(new Hinges(loss.rows().plus(-threshold), loss.weights(), Threshold.ZERO));
    }
}
