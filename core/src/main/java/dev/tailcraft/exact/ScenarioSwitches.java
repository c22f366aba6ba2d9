package dev.tailcraft.exact;

import dev.tailcraft.discrete.Events;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.discrete.Ranking;
import dev.tailcraft.discrete.Region;
import dev.tailcraft.discrete.Slopes;
import dev.tailcraft.form.Affine;
import dev.tailcraft.form.LinearModel;
import dev.tailcraft.form.Point;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A jump over scenarios as linear rows, with a switch for each scenario that lifts its cap by a big M.
 *
 * <p>Under a quantile {@code z}, some scenario {@code k} of any set heavier than the allowance is kept, so {@code L_j -
 * z} is at most the largest {@code L_j - L_k}. The least such bound is a quantile over {@code k}.
 * A row that cannot reach the least possible quantile is left out.
 */
final class ScenarioSwitches {
    /** The cells that comparing pairs of scenarios may read. */
    private static final double MOST_PAIR_CELLS = 1e8;

    private static final double MOST_UNITS = 1e5;
    private static final int NO_SWITCH = -1;

    private final Jump.OverEvents jump;
    private final Events events;
    private final Region region;
    private final Slopes slopes;
    private final int[] switches;

    ScenarioSwitches(Jump.OverEvents jump, Region region) {
        this.jump = jump;
        this.events = jump.events();
        this.region = region;
        this.slopes = new Slopes(events, region);
        this.switches = new int[events.count()];
        Arrays.fill(switches, NO_SWITCH);
    }

    /**
     * Adds the rows, and returns a function whose least value over the new columns is the jump's.
     *
     * @param cap a constant that the quantile is held to, or NaN if it is free
     */
    Affine addTo(LinearModel model, double cap, @Nullable Point hint, BooleanSupplier stop) {
        double[] weights = events.weights();
        double allowance = jump instanceof Jump.Quantile quantile ? quantile.allowance() : Double.POSITIVE_INFINITY;
        double floor = jump instanceof Jump.Chance chance ? chance.threshold() : cap;
        Affine level = Affine.constant(floor);
        int[] rivals = {};
        if (jump instanceof Jump.Quantile quantile) {
            double[] least = slopes.least(Vectors.range(events.count()));
            if (Double.isNaN(cap)) {
                floor = quantile.of(least);
                level = model.addColumn("quantile", floor, Double.POSITIVE_INFINITY);
            }
            rivals = rivals(hint == null ? least : events.at(hint), allowance);
        }
        double[][] rivalSlopes = Arrays.stream(rivals).mapToObj(slopes::of).toArray(double[][]::new);
        List<Affine> discarded = new ArrayList<>();
        for (int row = 0; row < events.rows().count(); row++) {
            int j = row % events.count();
            double[] own = slopes.of(row);
            double lift = slopes.most(row) - floor;
            if (lift > 0 && rivals.length > 0 && !stop.getAsBoolean()) {
                // A tighter M of zero or less still needs its row: the rivals' rows alone do not imply it.
                lift = Math.min(lift, Math.max(0, overRivals(row, own, rivals, rivalSlopes, allowance)));
            } else if (lift <= 0) {
                continue;
            }
            Affine excess = Affine.of(own, slopes.constant(row)).plus(level.times(-1));
            if (weights[j] > 0 && lift > 0 && weights[j] <= allowance) {
                if (switches[j] == NO_SWITCH) {
                    switches[j] = model.columns().size();
                    discarded.add(model.addColumn(new LinearModel.Column("discard", 0, 1, true))
                            .times(weights[j]));
                }
                excess = excess.plus(Affine.variable(switches[j]).times(-lift));
            }
            if (weights[j] > 0) {
                model.addRow("kept", excess, Double.NEGATIVE_INFINITY, 0);
            }
        }
        if (jump instanceof Jump.Chance) {
            return Affine.sum(discarded);
        }
        addAllowance(model, Affine.sum(discarded), allowance);
        return level;
    }

    /** Weights that are multiples of the least are counted, so that no tolerance lets one more scenario go. */
    private static void addAllowance(LinearModel model, Affine mass, double allowance) {
        double unit = Arrays.stream(mass.coefficients()).min().orElse(1);
        double[] counts = Vectors.of(mass.indices().length, k -> mass.coefficients()[k] / unit);
        if (Arrays.stream(counts)
                .allMatch(count -> count < MOST_UNITS && Math.abs(count - Math.rint(count)) < 1e-12 * count)) {
            Affine counted = new Affine(mass.indices(), Vectors.of(counts.length, k -> Math.rint(counts[k])), 0);
            model.addRow("allowance", counted, Double.NEGATIVE_INFINITY, Math.floor(allowance / unit));
        } else {
            model.addRow("allowance", mass, Double.NEGATIVE_INFINITY, allowance);
        }
    }

    /** The worst scenarios, as many as can be afforded; none unless they outweigh the allowance. */
    private int[] rivals(double[] outcomes, double allowance) {
        double affordable = MOST_PAIR_CELLS / ((double) events.rows().count() * slopes.of(0).length);
        int[] ranked = Ranking.worst(outcomes, events.weights(), Double.POSITIVE_INFINITY);
        int[] rivals = Arrays.copyOf(ranked, (int) Math.min(ranked.length, affordable));
        return Vectors.sum(Vectors.pick(events.weights(), rivals)) > allowance ? rivals : new int[0];
    }

    private double overRivals(int row, double[] own, int[] rivals, double[][] rivalSlopes, double allowance) {
        double[] negated = Vectors.of(
                rivals.length,
                k -> slopes.constant(rivals[k])
                        - slopes.constant(row)
                        - region.most(Vectors.add(own.clone(), -1, rivalSlopes[k])));
        return -Selection.fromTop(negated, Vectors.pick(events.weights(), rivals), allowance);
    }

    /** Puts the switches' values at a feasible point into a start. */
    void describe(Point point, Map<Integer, Double> start) {
        double[] outcomes = events.at(point);
        double level = jump instanceof Jump.Chance chance ? chance.threshold() : jump.at(point);
        double limit = level + events.tieWidth(outcomes, level);
        for (int j = 0; j < switches.length; j++) {
            if (switches[j] != NO_SWITCH) {
                start.put(switches[j], outcomes[j] > limit ? 1.0 : 0.0);
            }
        }
    }

    /** The weights of the scenarios that the model's values keep. */
    double[] keptAt(double[] values) {
        return Vectors.of(
                switches.length, j -> switches[j] != NO_SWITCH && values[switches[j]] > 0.5 ? 0 : events.weights()[j]);
    }
}
