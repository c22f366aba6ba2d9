package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.kernel.Vectors;
import java.util.Optional;

/** The mean of the losses at or above VaR or, if strict, above it; the latter is undefined when there are none. */
public record ConditionalMean(Confidence level, boolean strict) implements LossFunction {
    @Override
    public String spelling() {
        return strict ? "cvar_upper" : "cvar_lower";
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
    public double value(RandomLoss loss, Point point) {
        Distribution distribution = loss.at(point);
        double[] weights = counted(distribution, loss.tail(level));
        return Vectors.dot(weights, distribution.losses()) / Vectors.sum(weights);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        double[] weights = counted(loss.at(point), loss.tail(level));
        return Vectors.times(1 / Vectors.sum(weights), loss.gradient(weights));
    }

    private double[] counted(Distribution distribution, double tail) {
        double quantile = distribution.quantile(tail);
        double tie = distribution.tieWidth(quantile);
        return distribution.weightsAbove(strict ? quantile + tie : Math.nextDown(quantile - tie), 1);
    }
}
