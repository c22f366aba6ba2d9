package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** VaR or, if conditional, CVaR of a normal loss with the same mean and standard deviation. */
public record NormalRisk(Confidence level, boolean conditional) implements LossFunction {
    @Override
    public String spelling() {
        return conditional ? "normal_cvar" : "normal_var";
    }

    @Override
    public Curvature curvature() {
        return Curvature.CONVEX.times(deviations());
    }

    @Override
    public Optional<Confidence> tailLevel() {
        return Optional.of(level);
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return loss.mean().at(point.values()) + deviations() * loss.spread(true).at(point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return Vectors.add(loss.meanGradient(), deviations(), loss.spread(true).gradient(point));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(loss.spread(true)).times(deviations()).plus(loss.mean());
    }

    private double deviations() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double quantile = normal.inverseCumulativeProbability(level.level());
        return conditional ? normal.density(quantile) / level.tail() : quantile;
    }
}
