package dev.tailcraft.form;

import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;

/**
 * The infimum over {@code t > 0} of {@code t * ln(sum_j weights[j] * exp(rows[j] / t))}; the weights sum to more than
 * 1. It is also the largest mean of the rows under any probabilities {@code q} with {@code sum q ln(q / weights) <= 0}.
 */
public record Entropic(Rows rows, double[] weights) implements Form.OverScenarios {
    /**
     * The best {@code t}, which is zero if the largest rows alone carry a weight of 1.
     *
     * @param probabilities those that give the largest mean
     */
    private record Tilt(double scale, double value, double[] probabilities) {}

    @Override
    public double at(Point point) {
        return tilt(rows.at(point), weights).value();
    }

    /** Solves for {@code t} by Newton's method on its logarithm, kept inside a bracket. */
    private static Tilt tilt(double[] values, double[] weights) {
        double top = Selection.fromTop(values, weights, 0);
        double[] onTop = Vectors.of(values.length, j -> values[j] == top ? weights[j] : 0);
        double topWeight = Vectors.sum(onTop);
        if (topWeight >= 1) {
            return new Tilt(0, top, Vectors.times(1 / topWeight, onTop));
        }
        double[] gaps = Vectors.of(values.length, j -> weights[j] == 0 ? 0 : values[j] - top);
        double log = Math.log(-Vectors.dot(weights, gaps) / Vectors.sum(weights));
        double low = log - 80;
        double high = log + 40;
        for (int step = 0; ; step++) {
            double scale = Math.exp(log);
            double[] tilted = Vectors.of(gaps.length, j -> weights[j] * Math.exp(gaps[j] / scale));
            double total = Vectors.sum(tilted);
            double mean = Vectors.dot(tilted, gaps) / total;
            double spread = Vectors.dot(tilted, Vectors.of(gaps.length, j -> (gaps[j] - mean) * (gaps[j] - mean)));
            double divergence = mean / scale - Math.log(total);
            double move = divergence * scale * scale * total / spread;
            if (Math.abs(move) < 1e-12 || high - low < 1e-12 || step == 200) {
                return new Tilt(scale, top + scale * Math.log(total), Vectors.times(1 / total, tilted));
            }
            if (divergence > 0) {
                low = log;
            } else {
                high = log;
            }
            double next = log + Math.max(-2, Math.min(2, move));
            log = next > low && next < high ? next : (low + high) / 2;
        }
    }

    @Override
    public double[] gradient(Point point) {
        return rows.gradient(tilt(rows.at(point), weights).probabilities(), point.values().length);
    }

    @Override
    public Entropic over(Rows others, double[] otherWeights) {
        return new Entropic(others, otherWeights);
    }
}
