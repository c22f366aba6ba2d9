package dev.tailcraft.function;

import dev.tailcraft.discrete.Events;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Sum;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The probability that the loss exceeds a threshold. With several arguments, whose scenarios correspond row by row,
 * the probability that any of them does.
 */
public record Exceedance(double threshold, boolean centred, List<Argument> arguments) implements Term {
    @Override
    public String text() {
        return Applied.spell(
                centred ? "prob_exceed_dev" : "prob_exceed", List.of(Wording.number(threshold)), arguments);
    }

    @Override
    public Curvature curvature() {
        return Curvature.NEITHER;
    }

    @Override
    public double degree(Context context) {
        return Applied.degree(threshold == 0 ? 0 : Double.NaN, arguments, context);
    }

    @Override
    public Term of(List<Argument> others) {
        return new Exceedance(threshold, centred, others);
    }

    /** The losses, checked to have the same scenarios and weights. */
    public List<RandomLoss> losses(Context context) {
        List<RandomLoss> losses = arguments.stream()
                .map(context::resolve)
                .map(loss -> centred ? loss.centred() : loss)
                .toList();
        if (!losses.stream()
                .allMatch(loss -> Arrays.equals(loss.weights(), losses.get(0).weights()))) {
            throw new InputException(text() + " pairs its scenario sets row by row. Give them the same number of rows"
                    + " and the same probabilities.");
        }
        return losses;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double value(Context context, Point point) {
        Distribution worst = worst(losses(context), point);
        return Vectors.sum(worst.weightsAbove(threshold + worst.tieWidth(threshold), 1));
    }

    /** The gradient of the probability after smoothing the losses with a normal kernel of Silverman's width. */
    @Override
    public double[] gradient(Context context, Point point) {
        List<RandomLoss> losses = losses(context);
        Distribution worst = worst(losses, point);
        int count = worst.losses().length;
        double width = 0.67 * (worst.quantile(0.25) - worst.quantile(0.75)) * Math.pow(count, -0.2);
        double[] gradient = new double[context.instruments().count()];
        if (width == 0) {
            return gradient;
        }
        NormalDistribution kernel = NormalDistribution.of(threshold, width);
        double[] unclaimed = worst.weights().clone();
        for (RandomLoss loss : losses) {
            double[] own = loss.rows().at(point);
            double[] slopes = new double[count];
            for (int j = 0; j < count; j++) {
                if (own[j] == worst.losses()[j]) {
                    slopes[j] = unclaimed[j] * kernel.density(own[j]);
                    unclaimed[j] = 0;
                }
            }
            Vectors.add(gradient, 1, loss.gradient(slopes));
        }
        return gradient;
    }

    @Override
    public Sum lower(Lowering lowering) {
        List<RandomLoss> losses = losses(lowering.context());
        List<Rows> layers = losses.stream().map(RandomLoss::rows).toList();
        return lowering.standIn(
                new Jump.Chance(Events.largestOf(layers, losses.get(0).weights()), threshold));
    }

    private static Distribution worst(List<RandomLoss> losses, Point point) {
        double[] worst = losses.get(0).rows().at(point).clone();
        for (RandomLoss loss : losses) {
            double[] own = loss.rows().at(point);
            Arrays.setAll(worst, j -> Math.max(worst[j], own[j]));
        }
        return new Distribution(worst, losses.get(0).weights());
    }
}
