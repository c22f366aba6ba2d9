package dev.tailcraft.function;

import dev.tailcraft.discrete.Events;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import java.util.Optional;

/** The least loss that is not exceeded with probability {@code level}. */
public record ValueAtRisk(Confidence level) implements LossFunction {
    @Override
    public String spelling() {
        return "var";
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
        return loss.at(point).quantile(loss.tail(level));
    }

    /**
     * The boundary scenario alone would give a gradient of pure noise, so this averages its neighbours with a
     * parabolic kernel. The kernel is tilted until the neighbours' mean loss is the quantile itself (a local linear
     * fit), which makes the contributions add up to it.
     */
    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        Distribution distribution = loss.at(point);
        double[] losses = distribution.losses();
        double[] weights = distribution.weights();
        double quantile = distribution.quantile(loss.tail(level));
        double width = bandwidth(distribution, quantile);
        double[] distances = Vectors.of(losses.length, j -> (losses[j] - quantile) / width);
        double[] kernel = Vectors.of(losses.length, j -> weights[j] * Math.max(0, 1 - distances[j] * distances[j]));
        double[] moments = Vectors.of(losses.length, j -> kernel[j] == 0 ? 0 : kernel[j] * distances[j]);
        double second = Vectors.dot(moments, Vectors.of(losses.length, j -> kernel[j] == 0 ? 0 : distances[j]));
        if (second > 0 && width > 2 * distribution.tieWidth(quantile)) {
            Vectors.add(kernel, -Vectors.sum(moments) / second, moments);
        }
        return loss.gradient(Vectors.times(1 / Vectors.sum(kernel), kernel));
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return lowering.standIn(Jump.Quantile.beyond(new Events(loss.rows(), loss.weights()), loss.tail(level)));
    }

    /** Reaches a share of the nearer end's probability that shrinks with the fifth root of the scenarios there. */
    private double bandwidth(Distribution distribution, double quantile) {
        int[] possible =
                Vectors.where(distribution.weights().length, j -> distribution.weights()[j] > 0);
        int count = possible.length;
        int above = Vectors.where(count, k -> distribution.losses()[possible[k]] > quantile).length;
        double reach = Math.min(level.tail(), level.level())
                * Math.min(0.5, Math.pow(1.0 + Math.min(above, count - above), -0.2));
        double range = distribution.quantile(level.tail() - reach) - distribution.quantile(level.tail() + reach);
        return Math.max(range / 2, Math.max(distribution.tieWidth(quantile), Double.MIN_NORMAL));
    }
}
