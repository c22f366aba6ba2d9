package dev.tailcraft.function;

import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;

/**
 * Losses with their weights. Weights accumulate from the worst loss down, so those of importance sampling need not
 * sum to one.
 */
public record Distribution(double[] losses, double[] weights) {
    /** Summed weights are rounded: at 0.95, five of a hundred equal ones must still fit in the tail. */
    private static final double MASS_SLACK = 1e-10;
    /** Losses this close, relative to their size, are one atom: an optimiser's ties are exact only to rounding. */
    private static final double TIE = 1e-10;

    /** The least loss that is exceeded with a probability of at most {@code tail}. */
    public double quantile(double tail) {
        double found = Selection.fromTop(losses, weights, tail == 0 ? 0 : tail * (1 + MASS_SLACK) + Math.ulp(1.0));
        return found > Double.NEGATIVE_INFINITY ? found : -Selection.fromTop(Vectors.times(-1, losses), weights, 0);
    }

    /** The mean of the worst losses that together have the probability {@code tail}; at zero, the worst loss. */
    public double tailMean(double tail) {
        if (tail == 0) {
            return quantile(0);
        }
        double boundary = Selection.fromTop(losses, weights, tail);
        boundary = boundary > Double.NEGATIVE_INFINITY ? boundary : quantile(tail);
        return boundary + excessOver(boundary) / tail;
    }

    /** Each scenario's share in {@link #tailMean}. Scenarios tied on the boundary split what is left, by weight. */
    public double[] tailShares(double tail) {
        double boundary = quantile(tail);
        double tie = tieWidth(boundary);
        double[] shares = tail == 0 ? new double[losses.length] : weightsAbove(boundary + tie, 1 / tail);
        double left = Math.max(0, 1 - Vectors.sum(shares));
        double[] tied = Vectors.of(losses.length, j -> Math.abs(losses[j] - boundary) <= tie ? weights[j] : 0);
        return Vectors.add(shares, left / Vectors.sum(tied), tied);
    }

    /** The expected excess of the loss over a threshold. */
    public double excessOver(double threshold) {
        double excess = 0;
        for (int j = 0; j < losses.length; j++) {
            if (losses[j] > threshold) {
                excess += weights[j] * (losses[j] - threshold);
            }
        }
        return excess;
    }

    /** The weights, times a factor, of the losses above a threshold; zero for the rest. */
    public double[] weightsAbove(double threshold, double factor) {
        return Vectors.of(losses.length, j -> losses[j] > threshold ? factor * weights[j] : 0);
    }

    /** The slopes of {@link #excessOver}, with half the weight for a loss on the threshold. */
    public double[] excessSlopes(double threshold) {
        double tie = tieWidth(threshold);
        return Vectors.add(weightsAbove(threshold + tie, 0.5), 1, weightsAbove(Math.nextDown(threshold - tie), 0.5));
    }

    /** How far a loss may lie from the given one and still count as equal to it. */
    public double tieWidth(double loss) {
        double size = 0;
        for (int j = 0; j < losses.length; j++) {
            size += weights[j] * Math.abs(losses[j]);
        }
        return TIE * Math.max(size, Math.abs(loss));
    }
}
