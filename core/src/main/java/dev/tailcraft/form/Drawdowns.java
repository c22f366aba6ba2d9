package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * {@link Hinges} on drawdowns. Along each path {@code d[j] = max(0, d[j - 1] + rows[j])}, starting from zero.
 *
 * @param weights one for each row of the paths, laid end to end
 * @param threshold never free, since no drawdown is negative
 */
public record Drawdowns(List<Rows> paths, double[] weights, Threshold threshold) implements Form {
    /** The drawdowns of all paths, laid end to end. */
    public static double[] along(List<Rows> paths, Point point) {
        double[] drawdowns = new double[paths.stream().mapToInt(Rows::count).sum()];
        int at = 0;
        for (Rows path : paths) {
            double drawdown = 0;
            for (double loss : path.at(point)) {
                drawdown = Math.max(0, drawdown + loss);
                drawdowns[at++] = drawdown;
            }
        }
        return drawdowns;
    }

    /** The gradient of the sum of all paths' rows times their factors, which are laid end to end. */
    public static double[] gradient(List<Rows> paths, double[] factors, int variables) {
        double[] gradient = new double[variables];
        int from = 0;
        for (Rows path : paths) {
            Vectors.add(gradient, 1, path.gradient(Arrays.copyOfRange(factors, from, from + path.count()), variables));
            from += path.count();
        }
        return gradient;
    }

    @Override
    public double at(Point point) {
        double[] drawdowns = along(paths, point);
        return Threshold.cost(threshold.best(drawdowns, weights), drawdowns, weights);
    }
}
