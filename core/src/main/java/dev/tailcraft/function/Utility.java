package dev.tailcraft.function;

import dev.tailcraft.form.Curve;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import java.util.List;

/** An expected utility of the gain: minus the mean of a convex curve of the loss. */
public record Utility(String spelling, List<String> parameters, Curve disutility) implements LossFunction {
    /** {@code E[-exp(-aversion * gain)]}. */
    public static Utility exponential(double aversion) {
        if (!(aversion > 0) || Double.isInfinite(aversion)) {
            throw new InputException(Wording.number(aversion) + " is not a risk aversion. Write a positive number.");
        }
        return new Utility("exp_utility", List.of(Wording.number(aversion)), new Curve.Exponential(aversion));
    }

    /** {@code E[ln(1 + gain)]}. */
    public static Utility logarithmic() {
        return new Utility("log_utility", List.of(), new Curve.Disutility(0));
    }

    /** {@code E[(1 + gain)^exponent / exponent]}. */
    public static Utility power(double exponent) {
        if (!(exponent < 1) || exponent == 0 || Double.isInfinite(exponent)) {
            throw new InputException("power_utility(g) is the mean of (1 + gain)^g / g, and needs a g below 1 other"
                    + " than 0. For a relative risk aversion r write g = 1 - r; for r = 1 use log_utility.");
        }
        return new Utility("power_utility", List.of(Wording.number(exponent)), new Curve.Disutility(exponent));
    }

    @Override
    public Curvature curvature() {
        return Curvature.CONCAVE;
    }

    @Override
    public double degree() {
        return Double.NaN;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return -penalties(loss).at(point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return Vectors.times(-1, penalties(loss).gradient(point));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(penalties(loss)).times(-1);
    }

    private Penalties penalties(RandomLoss loss) {
        return new Penalties(loss.rows(), loss.weights(), disutility);
    }
}
