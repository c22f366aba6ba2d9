package dev.tailcraft.analysis;

import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the global minimum of a sum of {@link Level}s by branch and bound. A range whose floor is above the best value
 * so far is dropped; any other sheds the lines that cannot be the quantile in it, and is split. So the work shrinks with
 * the ranges, and a search costs a few passes over the scenarios.
 */
final class LevelSearch {
    private static final double ROUNDING = 1e-13;
    /** No range is split beyond this many natural steps; lines that cross there differ by rounding alone. */
    private static final double FARTHEST = 1e15;

    private final double scale;
    private final double noise;
    private double best;
    private double bestAmount;

    /** A range on one side of the book, with the lines that can matter in it and a floor for each level. */
    private record Node(double sign, Range range, List<Level> levels, double[] floors) {
        static Node of(double sign, Range range, List<Level> levels) {
            return new Node(
                    sign,
                    range,
                    levels,
                    levels.stream().mapToDouble(level -> level.floor(range)).toArray());
        }

        double floor() {
            return Vectors.sum(floors);
        }
    }

    private LevelSearch(List<Level> levels, double start, double scale) {
        this.scale = scale;
        this.best = Level.sumAt(levels, start);
        this.bestAmount = start;
        this.noise = ROUNDING * Vectors.largestMagnitude(levels.get(0).starts());
    }

    static Minimum minimize(List<Level> levels, Range range, double scale) {
        List<Node> sides = new ArrayList<>();
        for (double sign : new double[] {-1, 1}) {
            Range side = range.side(sign);
            if (side.from() >= side.to()) {
                continue;
            }
            List<Level> turned =
                    levels.stream().map(level -> level.tilted(sign, 0)).toList();
            if (Double.isInfinite(side.to())) {
                turned = levelledOut(turned);
                if (turned.isEmpty()) {
                    return Minimum.unbounded(sign);
                }
            }
            sides.add(new Node(sign, side, turned, new double[0]));
        }
        LevelSearch search = new LevelSearch(levels, range.nearest(0), scale);
        List<Node> nodes = new ArrayList<>();
        sides.forEach(side -> nodes.addAll(search.halves(side.sign(), side.range(), side.levels())));
        search.visit(nodes);
        return Minimum.at(search.bestAmount + 0.0);
    }

    /** The same sum, with no level that falls for ever; empty if the sum itself does. */
    private static List<Level> levelledOut(List<Level> levels) {
        List<Level> flat = new ArrayList<>(levels);
        double others = 0;
        for (int k = 1; k < levels.size(); k++) {
            double slope = levels.get(k).lastSlope();
            flat.set(k, levels.get(k).tilted(1, -slope));
            others += slope;
        }
        flat.set(0, levels.get(0).tilted(1, others));
        return flat.get(0).lastSlope() < 0 ? List.of() : flat;
    }

    private List<Node> halves(double sign, Range range, List<Level> levels) {
        double cut = cut(range);
        return List.of(
                Node.of(sign, new Range(range.from(), cut), levels), Node.of(sign, new Range(cut, range.to()), levels));
    }

    private double cut(Range range) {
        return Math.min((range.from() + range.to()) / 2, Math.max(scale, 4 * range.from()));
    }

    private void visit(List<Node> nodes) {
        nodes.stream().sorted((a, b) -> Double.compare(a.floor(), b.floor())).forEachOrdered(this::visit);
    }

    private void visit(Node node) {
        Range range = node.range();
        double floor = node.floor();
        if (floor > best + noise || (floor >= best - noise && range.from() >= Math.abs(bestAmount))) {
            return;
        }
        List<Level> levels = new ArrayList<>();
        for (int k = 0; k < node.floors().length; k++) {
            double others = 0;
            for (int other = 0; other < node.floors().length; other++) {
                others += other == k ? 0 : node.floors()[other];
            }
            levels.add(node.levels().get(k).within(range, node.floors()[k], best + 2 * noise - others));
        }
        if (Level.areSettled(levels, range, scale) || range.from() > FARTHEST * scale) {
            for (double amount : Level.corners(levels, range)) {
                offer(node.sign(), amount, levels);
            }
        } else {
            offer(node.sign(), cut(range), levels);
            visit(halves(node.sign(), range, levels));
        }
    }

    private void offer(double sign, double amount, List<Level> levels) {
        double value = Level.sumAt(levels, amount);
        if (value < best - noise || (value <= best + noise && amount < Math.abs(bestAmount))) {
            best = Math.min(best, value);
            bestAmount = sign * amount;
        }
    }
}
