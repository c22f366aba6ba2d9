package dev.tailcraft.report;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.var;

import dev.tailcraft.Loss;
import dev.tailcraft.Portfolio;
import dev.tailcraft.input.Wording;
import dev.tailcraft.report.Chart.Axis;
import dev.tailcraft.report.Chart.Mark;
import dev.tailcraft.report.Chart.Point;
import dev.tailcraft.report.Chart.Scale;
import dev.tailcraft.report.Chart.Series;
import dev.tailcraft.report.Chart.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The loss distributions of some portfolios, such as a book before and after, with VaR and CVaR marked. */
public final class LossCharts {
    private static final int MOST_BINS = 80;
    private static final int STEPS = 600;
    /** The share of the best outcomes that is left off the charts. */
    private static final double BEST = 0.002;

    private final List<Losses> portfolios;
    private final double level;
    private final Axis axis;

    private record Losses(String name, Portfolio portfolio, double[] values, double[] weights, List<Mark> marks) {
        double quantile(double level) {
            return portfolio.measure(var(level));
        }

        /** The probability of a loss above each of some rising amounts, summed from the worst down. */
        double[] above(double[] amounts) {
            double[] above = new double[amounts.length];
            for (int j = 0; j < values.length; j++) {
                int found = Arrays.binarySearch(amounts, values[j] + 0.0);
                int exceeded = found >= 0 ? found : -found - 1;
                if (exceeded > 0) {
                    above[exceeded - 1] += weights[j];
                }
            }
            for (int k = above.length - 2; k >= 0; k--) {
                above[k] += above[k + 1];
            }
            return above;
        }
    }

    private LossCharts(List<Losses> portfolios, double level, String unit) {
        this.portfolios = portfolios;
        this.level = level;
        this.axis = Axis.of("Loss (" + unit + "); a gain is negative");
    }

    /** The charts of named portfolios, in the map's order, with the level to mark and the unit of the loss. */
    public static LossCharts of(Map<String, Portfolio> portfolios, double level, String unit) {
        List<Losses> all = new ArrayList<>();
        portfolios.forEach((name, portfolio) -> all.add(new Losses(
                name,
                portfolio,
                portfolio.losses(),
                portfolio.scenarios().weights(),
                portfolios.size() > 2
                        ? List.of()
                        : List.of(
                                mark("VaR", portfolio.measure(var(level)), true),
                                mark("CVaR", portfolio.measure(cvar(level)), false)))));
        return new LossCharts(all, level, unit);
    }

    private static Mark mark(String name, double value, boolean dashed) {
        return new Mark(name + " " + Wording.number(value, 4), value, dashed);
    }

    /** The histogram, the tail and the cumulative distribution. */
    public List<Chart> all() {
        return List.of(histogram(), tail(), cumulative());
    }

    /** The probability of each range of losses. */
    public Chart histogram() {
        int fewest =
                portfolios.stream().mapToInt(each -> each.values().length).min().orElse(1);
        double[] edges = grid(lowest(), highest(10), (int) Math.max(10, Math.min(MOST_BINS, 1.5 * Math.sqrt(fewest))));
        return new Chart(
                "Loss distribution",
                "Each step is a range of losses " + Wording.number(edges[1] - edges[0], 3)
                        + " wide. The rarest outcomes lie beyond the chart." + marked(),
                axis,
                Axis.of("Probability", Scale.PERCENT),
                series(portfolios.size() > 2 ? Style.STEPS : Style.FILLED_STEPS, losses -> {
                    double[] above = losses.above(edges);
                    return IntStream.range(0, edges.length)
                            .mapToObj(k -> Point.at(edges[k], k + 1 < edges.length ? above[k] - above[k + 1] : 0))
                            .toList();
                }));
    }

    /** The probability of exceeding each large loss, on a logarithmic scale. */
    public Chart tail() {
        double reach = Math.max(level / 2, Math.min(0.9, 1 - 5 * (1 - level)));
        double from = portfolios.stream()
                .mapToDouble(each -> each.quantile(reach))
                .min()
                .orElse(0);
        double least = (1 - level) / 100;
        return new Chart(
                "The tail",
                "The chance of losing more than each amount. Each grid line is ten times rarer than the one above."
                        + marked(),
                Axis.of(axis.title()),
                Axis.of("Probability of a larger loss", Scale.LOG_PERCENT),
                series(Style.STEPS, losses -> {
                    List<Point> points = steps(losses, from, highest(100), above -> above);
                    List<Point> shown = new ArrayList<>();
                    for (int k = 0;
                            k < points.size() && (k == 0 || points.get(k - 1).y() > least);
                            k++) {
                        Point point = points.get(k);
                        // The last step ends where the probability leaves the chart.
                        shown.add(
                                point.y() > least || k == 0
                                        ? point
                                        : Point.at(point.x(), points.get(k - 1).y()));
                    }
                    return shown.stream().filter(point -> point.y() > 0).toList();
                }));
    }

    /** The probability of each loss or less. */
    public Chart cumulative() {
        return new Chart(
                "Cumulative distribution",
                "The chance of losing at most each amount." + marked(),
                axis,
                Axis.of("Probability of this loss or less", Scale.PERCENT),
                series(Style.STEPS, losses -> steps(losses, lowest(), highest(10), above -> Math.max(0, 1 - above))));
    }

    private String marked() {
        return portfolios.size() > 2
                ? ""
                : " Vertical lines mark VaR (dashed) and CVaR (solid) at " + Wording.number(100 * level, 9) + "%.";
    }

    private List<Series> series(Style style, Function<Losses, List<Point>> points) {
        return portfolios.stream()
                .map(losses -> new Series(losses.name(), style, points.apply(losses), losses.marks()))
                .toList();
    }

    /** At every loss in the range if there are few, and else on a fine grid. */
    private static List<Point> steps(Losses losses, double from, double to, DoubleUnaryOperator height) {
        double[] grid = grid(from, to, STEPS);
        double[] own = Arrays.stream(losses.values())
                .filter(loss -> loss >= from && loss <= to)
                .limit(STEPS + 1)
                .toArray();
        double[] amounts = own.length > STEPS
                ? grid
                : IntStream.range(-2, own.length)
                        .mapToDouble(k -> k == -2 ? grid[0] : k == -1 ? grid[STEPS] : own[k] + 0.0)
                        .sorted()
                        .distinct()
                        .toArray();
        double[] above = losses.above(amounts);
        return IntStream.range(0, amounts.length)
                .mapToObj(k -> Point.at(amounts[k], height.applyAsDouble(above[k])))
                .toList();
    }

    private double lowest() {
        return portfolios.stream()
                .mapToDouble(each -> Arrays.stream(each.weights()).sum() > 2 * BEST
                        ? -each.portfolio().measure(var(1 - BEST).of(Loss.OWN.negated()))
                        : each.quantile(level))
                .min()
                .orElse(0);
    }

    /** Far enough for CVaR, and for losses that are so many times rarer than VaR. */
    private double highest(double rarer) {
        return portfolios.stream()
                .mapToDouble(each -> Math.max(
                        each.quantile(1 - (1 - level) / rarer), each.portfolio().measure(cvar(level))))
                .max()
                .orElse(1);
    }

    /** Even steps over a little more than the range, so that losses at its ends lie inside. */
    private static double[] grid(double from, double to, int steps) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        double margin = to - from > 1e-9 * size ? (to - from) / 200 : size > 0 ? size / 10 : 1;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(k -> from - margin + (to - from + 2 * margin) * k / steps)
                .toArray();
    }
}
