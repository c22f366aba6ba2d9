package dev.tailcraft.scenario;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each scenario counts for: its probability times its likelihood ratio. Probabilities sum to one. With ratios the
 * weights do so only on average, and are never normalised, since dividing by their noisy sum would give back the
 * variance that importance sampling saved.
 */
record Weights(int count, double @Nullable [] probabilities, double @Nullable [] ratios) {
    /** Wide enough for probabilities that were rounded for print, such as three times 0.333. */
    private static final double SUM_TOLERANCE = 0.011;

    static Weights equal(int count) {
        return new Weights(count, null, null);
    }

    Weights withProbabilities(double[] given) {
        double sum = checkedSum(given, "probability");
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw new InputException("The probabilities sum to " + Wording.number(sum, 6) + ", not to 1. "
                    + (Math.abs(sum / 100 - 1) <= SUM_TOLERANCE
                            ? "If they are in percent, divide them by 100."
                            : "Divide them by their sum, or give them as likelihood ratios if they come from"
                                    + " importance sampling."));
        }
        return new Weights(count, divided(given, sum), ratios);
    }

    Weights withRatios(double[] given) {
        if (checkedSum(given, "likelihood ratio") == 0) {
            throw new InputException("Every likelihood ratio is 0. At least one must be positive.");
        }
        return new Weights(count, probabilities, given.clone());
    }

    /** The weights of a sample of the scenarios: probabilities are conditional on it, ratios stay as they are. */
    Weights select(int[] rows) {
        double[] kept = pick(probabilities, rows);
        if (kept != null) {
            double sum = Arrays.stream(kept).sum();
            if (sum == 0) {
                throw new InputException("The chosen scenarios all have probability 0. Choose others.");
            }
            kept = divided(kept, sum);
        }
        return new Weights(rows.length, kept, pick(ratios, rows));
    }

    double[] all() {
        double[] all = probabilities == null ? Vectors.filled(count, 1.0 / count) : probabilities.clone();
        for (int row = 0; ratios != null && row < count; row++) {
            all[row] *= ratios[row];
        }
        return all;
    }

    static double @Nullable [] pick(double @Nullable [] values, int[] rows) {
        return values == null ? null : Vectors.pick(values, rows);
    }

    private static double[] divided(double[] values, double by) {
        return Arrays.stream(values).map(value -> value / by).toArray();
    }

    private double checkedSum(double[] given, String what) {
        if (given.length != count) {
            throw new InputException(
                    "There are " + count + " scenarios, so give " + count + " weights, not " + given.length + ".");
        }
        for (int row = 0; row < count; row++) {
            if (!(given[row] >= 0) || Double.isInfinite(given[row])) {
                throw new InputException("Scenario " + (row + 1) + ": " + Wording.number(given[row]) + " is not a "
                        + what + ". Write a finite number that is not negative.");
            }
        }
        return Arrays.stream(given).sum();
    }
}
