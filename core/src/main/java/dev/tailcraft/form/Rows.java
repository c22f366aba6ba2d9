package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import dev.tailcraft.scenario.Scenarios;

/** One affine function for each scenario: {@code sign * loss[j] + shift}. */
public record Rows(Scenarios scenarios, double sign, Affine shift) {
    public int count() {
        return scenarios.count();
    }

    public Rows plus(Affine more) {
        return new Rows(scenarios, sign, shift.plus(more));
    }

    public Rows plus(double more) {
        return new Rows(scenarios, sign, shift.plus(more));
    }

    /** Whether each pass reads or generates the rows again. */
    public boolean streams() {
        return scenarios.streams();
    }

    /** The threads that work on these rows may use. */
    public Workers workers() {
        return new Workers(scenarios.threads());
    }

    /** The chosen rows. Forms bring their own weights, so the scenarios' are left behind. */
    public Rows select(int[] chosen) {
        return new Rows(scenarios.equallyLikely().select(chosen), sign, shift);
    }

    /** The same rows, copied to the heap if they stream from elsewhere and there is room. */
    public Rows inMemory() {
        return new Rows(scenarios.inMemory(), sign, shift);
    }

    public Rows negated() {
        return new Rows(scenarios, -sign, shift.times(-1));
    }

    /** Each row's value. The array may be shared, and must not be changed. */
    public double[] at(Point point) {
        double[] losses = point.losses(scenarios);
        double by = shift.at(point.values());
        if (sign == 1 && by == 0) {
            return losses;
        }
        double[] values = new double[losses.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = sign * losses[j] + by;
        }
        return values;
    }

    /** The gradient, over that many variables, of the sum of the rows times their factors. */
    public double[] gradient(double[] factors, int variables) {
        double[] gradient = Vectors.add(new double[variables], sign, scenarios.weightedSums(factors));
        if (shift.indices().length > 0) {
            shift.addTo(gradient, Vectors.sum(factors));
        }
        return gradient;
    }

    /** Each row's value where all variables are zero. */
    public double[] constants() {
        double[] constants = Vectors.filled(count(), shift.constant());
        scenarios.offsets().ifPresent(offsets -> Vectors.add(constants, sign, offsets));
        return constants;
    }

    /** The rows' slopes alone, for looking along a direction. */
    public Rows withoutConstants() {
        return new Rows(
                scenarios.offsets().isEmpty() ? scenarios : scenarios.withOffsets(new double[count()]),
                sign,
                shift.withoutConstant());
    }
}
