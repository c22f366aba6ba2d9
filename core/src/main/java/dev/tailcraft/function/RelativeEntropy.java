package dev.tailcraft.function;

import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.scenario.Instruments;

/** {@code sum_i x[i] * ln(x[i] / prior[i])}, which is infinite for a short position. */
public record RelativeEntropy(String column) implements Term {
    @Override
    public String text() {
        return "relative_entropy(" + column + ")";
    }

    @Override
    public Curvature curvature() {
        return Curvature.CONVEX;
    }

    @Override
    public double degree(Context context) {
        return Double.NaN;
    }

    @Override
    public double value(Context context, Point point) {
        return form(context.instruments()).at(point);
    }

    @Override
    public double[] gradient(Context context, Point point) {
        return form(context.instruments()).gradient(point);
    }

    @Override
    public Sum lower(Lowering lowering) {
        return Sum.of(form(lowering.context().instruments()));
    }

    private Entropy form(Instruments instruments) {
        double[] priors =
                column.equalsIgnoreCase(Instruments.POSITION) ? instruments.positions() : instruments.numbers(column);
        for (int i = 0; i < priors.length; i++) {
            if (priors[i] <= 0) {
                throw new InputException(instruments.place(i, column) + ": " + text() + " needs a positive number"
                        + " here, not " + Wording.number(priors[i]) + ". Correct it or leave the instrument out.");
            }
        }
        return new Entropy(priors);
    }
}
