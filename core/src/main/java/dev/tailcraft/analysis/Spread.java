package dev.tailcraft.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * How a figure varies over repeated runs or periods. All is NaN if there are none.
 *
 * @param deviation the standard deviation, with the divisor {@code n - 1}; NaN for a single value
 */
public record Spread(double mean, double deviation, double least, double most) {
    /** A figure that a constraint pins down varies by about this share. */
    private static final double ROUNDING = 1e-10;

    static Spread of(double... values) {
        if (values.length == 0) {
            return new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
        double mean = summary.getAverage();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double deviation = Math.sqrt(squares / (values.length - 1));
        return new Spread(
                mean, deviation <= ROUNDING * Math.abs(mean) ? 0 : deviation, summary.getMin(), summary.getMax());
    }
}
