package dev.tailcraft.function;

import dev.tailcraft.form.Curve;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import java.util.List;

/** The expected power of the loss's excess over a threshold. It is convex from order 1 up. */
public record PartialMoment(double order, double threshold) implements LossFunction {
    public PartialMoment {
        if (!(order > 0) || Double.isInfinite(order)) {
            throw new InputException(Wording.number(order) + " is not the order of a partial moment. Write a positive"
                    + " number such as 2; for order 0 use prob_exceed.");
        }
    }

    @Override
    public String spelling() {
        return "partial_moment";
    }

    @Override
    public List<String> parameters() {
        return List.of(Wording.number(order), Wording.number(threshold));
    }

    @Override
    public Curvature curvature() {
        return order >= 1 ? Curvature.CONVEX : Curvature.NEITHER;
    }

    @Override
    public double degree() {
        return threshold == 0 ? order : Double.NaN;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return penalties(loss).at(point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return order == 1
                ? new Regret(threshold).gradient(loss, point)
                : penalties(loss).gradient(point);
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return order == 1 ? new Regret(threshold).lower(loss, lowering) : Sum.of(penalties(loss));
    }

    private Penalties penalties(RandomLoss loss) {
        return new Penalties(loss.rows().plus(-threshold), loss.weights(), new Curve.Power(order));
    }
}
