package dev.tailcraft.function;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least of {@code sum_k shares[k] * quantile_error(levels[k])(L - B[k])} over shifts whose mixture is zero
 * (Rockafellar, Uryasev and Zabarankin). Its least value over a shift of the loss is the mixed CVaR deviation.
 */
public record MixedQuantileError(List<Confidence> levels, List<Double> shares) implements LossFunction {
    public MixedQuantileError {
        double total = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (levels.size() != shares.size()
                || shares.stream().anyMatch(share -> !(share > 0))
                || Math.abs(total - 1) > 1e-9) {
            throw new InputException("A mixed quantile error needs a positive share for each level, and the shares"
                    + " must sum to 1, as in mixed_quantile_error(0.9, 0.5, 0.99, 0.5).");
        }
    }

    @Override
    public String spelling() {
        return "mixed_quantile_error";
    }

    @Override
    public List<String> parameters() {
        return IntStream.range(0, levels.size())
                .mapToObj(k -> levels.get(k) + ", " + Wording.number(shares.get(k)))
                .toList();
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        Distribution distribution = loss.at(point);
        double multiplier = multiplier(distribution);
        double value = -Vectors.dot(distribution.weights(), distribution.losses());
        for (int k = 0; k < levels.size(); k++) {
            value += shares.get(k)
                    * multiplier
                    * distribution.tailMean(multiplier * levels.get(k).tail());
        }
        return value;
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        Distribution distribution = loss.at(point);
        double multiplier = multiplier(distribution);
        double[] slopes = Vectors.times(-1, loss.weights());
        for (int k = 0; k < levels.size(); k++) {
            Vectors.add(
                    slopes,
                    shares.get(k) * multiplier,
                    distribution.tailShares(multiplier * levels.get(k).tail()));
        }
        return loss.gradient(slopes);
    }

    /** The dual of the shifts' constraint: it stretches all tails alike until their quantiles mix to zero. */
    private double multiplier(Distribution distribution) {
        double low = 0;
        double high = Vectors.sum(distribution.weights())
                / levels.stream().mapToDouble(Confidence::tail).max().orElseThrow();
        for (int step = 0; step < 55; step++) {
            double middle = (low + high) / 2;
            double mixture = 0;
            for (int k = 0; k < levels.size(); k++) {
                mixture += shares.get(k)
                        * Selection.fromTop(
                                distribution.losses(),
                                distribution.weights(),
                                middle * levels.get(k).tail());
            }
            if (mixture > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        Sum sum = Sum.ZERO;
        Affine mixture = Affine.ZERO;
        for (int k = 0; k < levels.size(); k++) {
            Affine shift = k < levels.size() - 1 ? lowering.freeVariable() : mixture.times(-1 / shares.get(k));
            mixture = mixture.plus(shift.times(shares.get(k)));
            Sum error = new QuantileError(levels.get(k)).lower(loss.rows().plus(shift), loss.weights(), lowering);
            sum = sum.plus(error.times(shares.get(k)));
        }
        return sum;
    }
}
