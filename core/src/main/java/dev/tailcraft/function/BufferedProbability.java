package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.List;

/**
 * bPOE: the probability of the tail whose mean loss is the threshold (Mafusalov and Uryasev). It is 1 up to the mean
 * loss and 0 above the worst. It is not convex, but each cap on it is a cap on CVaR.
 */
public record BufferedProbability(double threshold) implements LossFunction {
    @Override
    public String spelling() {
        return "bpoe";
    }

    @Override
    public List<String> parameters() {
        return List.of(Wording.number(threshold));
    }

    @Override
    public Curvature curvature() {
        return Curvature.NEITHER;
    }

    @Override
    public double degree() {
        return threshold == 0 ? 0 : Double.NaN;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        Distribution distribution = loss.at(point);
        double tie = distribution.tieWidth(threshold);
        if (distribution.quantile(0) <= threshold + tie) {
            return Math.min(1, Vectors.sum(distribution.weightsAbove(Math.nextDown(threshold - tie), 1)));
        }
        double boundary = boundary(distribution);
        return Double.isNaN(boundary) ? 1 : Math.min(1, distribution.excessOver(boundary) / (threshold - boundary));
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        Distribution distribution = loss.at(point);
        double tail = value(loss, point);
        double boundary = tail == 1 || distribution.quantile(0) <= threshold ? Double.NaN : boundary(distribution);
        return loss.gradient(
                Double.isNaN(boundary)
                        ? new double[loss.weights().length]
                        : Vectors.times(tail / (threshold - boundary), distribution.tailShares(tail)));
    }

    /** The loss, from the worst down, at which the shortfalls from the threshold outweigh the excesses; else NaN. */
    private double boundary(Distribution distribution) {
        double[] losses = distribution.losses();
        double[] shortfalls =
                Vectors.of(losses.length, j -> distribution.weights()[j] * Math.max(0, threshold - losses[j]));
        double found = Selection.fromTop(losses, shortfalls, distribution.excessOver(threshold));
        return found > Double.NEGATIVE_INFINITY ? found : Double.NaN;
    }
}
