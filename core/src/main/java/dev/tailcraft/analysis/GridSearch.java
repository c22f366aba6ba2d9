package dev.tailcraft.analysis;

import dev.tailcraft.Status;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Minimises any function along a line, without proof: on a grid that is even near the book and reaches far away, then
 * on ever finer grids around the best few points.
 */
final class GridSearch {
    private static final int POINTS = 256;
    private static final int VALLEYS = 4;
    private static final int FINE_POINTS = 8;
    private static final int REFINEMENTS = 14;
    private static final double FAR = 1e6;
    private static final double ROUNDING = 1e-13;

    private final DoubleUnaryOperator function;
    private double best = Double.POSITIVE_INFINITY;
    private double bestAmount = Double.NaN;

    private GridSearch(DoubleUnaryOperator function) {
        this.function = function;
    }

    /** Also tries the amounts that close a position, where counts and charges jump. */
    static Minimum minimize(DoubleUnaryOperator function, Range range, double scale, double closing) {
        double low = Math.atan(range.from() / scale);
        double high = Math.atan(range.to() / scale);
        double[] grid = DoubleStream.concat(
                        DoubleStream.of(0, closing, -FAR * scale, FAR * scale, range.from(), range.to()),
                        IntStream.range(1, POINTS).mapToDouble(k -> scale * Math.tan(low + (high - low) * k / POINTS)))
                .filter(Double::isFinite)
                .map(range::nearest)
                .sorted()
                .distinct()
                .toArray();
        GridSearch search = new GridSearch(function);
        double[] depths = Vectors.of(grid.length, k -> -search.offer(grid[k]));
        if (Double.isNaN(search.bestAmount)) {
            return Minimum.UNKNOWN;
        }
        if (Math.abs(search.bestAmount) == FAR * scale && range.nearest(2 * search.bestAmount) != search.bestAmount) {
            double before = search.best;
            if (search.offer(range.nearest(2 * search.bestAmount)) < before
                    && Double.isInfinite(search.bestAmount > 0 ? range.to() : range.from())) {
                return Minimum.unbounded(Math.signum(search.bestAmount));
            }
        }
        for (int k : Selection.largest(depths, Math.min(VALLEYS, grid.length))) {
            search.refine(grid[Math.max(0, k - 1)], grid[Math.min(grid.length - 1, k + 1)]);
        }
        return new Minimum(Status.FEASIBLE, search.bestAmount);
    }

    private void refine(double first, double last) {
        double from = first;
        double to = last;
        for (int round = 0; round < REFINEMENTS; round++) {
            double step = (to - from) / FINE_POINTS;
            double least = Double.POSITIVE_INFINITY;
            double centre = from;
            for (int k = 1; k < FINE_POINTS; k++) {
                double value = offer(from + k * step);
                if (value < least) {
                    least = value;
                    centre = from + k * step;
                }
            }
            from = Math.max(first, centre - step);
            to = Math.min(last, centre + step);
        }
    }

    private double offer(double amount) {
        double value = function.applyAsDouble(amount);
        if (!Double.isFinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        double noise = ROUNDING * Math.abs(value);
        if (value < best - noise || (value <= best + noise && Math.abs(amount) < Math.abs(bestAmount))) {
            best = Math.min(best, value);
            bestAmount = amount;
        }
        return value;
    }
}
