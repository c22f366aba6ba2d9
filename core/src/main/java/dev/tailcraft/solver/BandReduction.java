package dev.tailcraft.solver;

import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.interior.DenseRows;
import dev.tailcraft.interior.HingeBlock;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.interior.Model;
import dev.tailcraft.interior.OwnThreshold;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps only the hinges near the threshold, and some {@link Guards}. Those well above it are summed into one linear
 * term and those well below are dropped; since {@code max(0, g)} is at least {@code g} and at least 0, that is a
 * relaxation.
 */
final class BandReduction implements Reduction {
    /** Rows are ranked by leverage up to this many times the band's width from the threshold. */
    private static final int RANKED_WIDTHS = 14;
    /** The guards in each tier, as a share of the band. */
    private static final double GUARD_SHARE = 0.04;

    private final Hinges form;
    private final AboveSum above;
    private final ColumnCache cache;
    private double threshold;
    private long side;
    /** Grows whenever a band proves far too narrow, so that moving it does not repeat the mistake. */
    private long leastSide;

    private int rounds;
    private @Nullable Kept kept;
    private int thresholdColumn = -1;
    private @Nullable HingeBlock block;

    /**
     * The band and the guards.
     *
     * @param weights each hinge's weight in the small problem
     * @param undone for a guard above the band, its weight again: it counts {@code max(0, g) - g}
     */
    private record Kept(int[] indices, double[] weights, double[] undone) {}

    BandReduction(Hinges form, AboveSum above, ColumnCache cache) {
        this.cache = cache;
        this.form = form;
        this.above = above;
    }

    @Override
    public int ownVariables() {
        return form.threshold() == Threshold.ZERO ? 0 : 1;
    }

    @Override
    public int rows() {
        return kept().indices().length;
    }

    @Override
    public void focus(Point point, int[] free, double noise) {
        threshold = form.thresholdAt(point);
        double[] values = form.rows().at(point);
        int boundary = Sides.countAbove(values, threshold);
        // Sampling noise of n scenarios, in each of k variables, takes about sqrt(n * k) of them across.
        double noisy = Math.min(noise, Math.min(boundary, values.length - boundary));
        // A variable that only starts to move goes farther than the others.
        long entering = Arrays.stream(free).filter(i -> point.values()[i] == 0).count();
        side = Math.max(leastSide, 16 + free.length + entering + (long) (1.5 * Math.sqrt(noisy * free.length)));
        long reach = RANKED_WIDTHS * side;
        int[] near = Sides.inBand(Sides.byRank(values, null, boundary - reach, boundary + reach));
        double[] distances = Leverage.distances(form.rows(), values, threshold, near, free, cache);
        assign(Sides.around(distances, form, side), distances);
    }

    @Override
    public int misplaced(Point point, InteriorPoint solved) {
        int misplaced = Sides.misplaced(above.sides(), form.rows().at(point), form.weights(), thresholdOf(solved));
        return Math.max(misplaced, overworked(multipliers()));
    }

    @Override
    public void widen(Point point, InteriorPoint solved) {
        int misplaced = misplaced(point, solved);
        threshold = thresholdOf(solved);
        leastSide = misplaced > side
                ? Math.min(2 * Math.max(side, leastSide), form.rows().count())
                : leastSide;
        if (misplaced > 0) {
            int more = Math.max(16, Math.min(2 * misplaced + rows() / 8, rows()));
            double[] values = form.rows().at(point);
            assign(Sides.widened(above.sides(), values, form.weights(), threshold, more), values);
        }
    }

    private double thresholdOf(InteriorPoint solved) {
        return thresholdColumn < 0 ? 0 : threshold + solved.moves()[thresholdColumn];
    }

    private void assign(byte[] sides, double[] values) {
        above.assign(sides);
        int[] band = Sides.inBand(sides);
        Guards guards = Guards.outside(sides, values, form.weights(), 4 + (int) (GUARD_SHARE * band.length), rounds++);
        int[] indices = IntStream.concat(Arrays.stream(band), Arrays.stream(guards.rows()))
                .sorted()
                .toArray();
        double[] weights = Vectors.of(indices.length, k -> {
            double weight = guards.multiple(indices[k]) * form.weights()[indices[k]];
            return form.threshold() == Threshold.ZERO ? weight : Math.min(weight, Hinges.FULL_WEIGHT);
        });
        double[] undone = Vectors.of(indices.length, k -> sides[indices[k]] == Sides.ABOVE ? weights[k] : 0);
        kept = new Kept(indices, weights, undone);
    }

    @Override
    public void addTo(Frame frame, Model.Row row, double weight) {
        Kept chosen = kept();
        DenseRows dense = frame.gather(form.rows(), chosen.indices());
        double[] values = Vectors.pick(form.rows().at(frame.centre), chosen.indices());
        for (int k = 0; k < values.length; k++) {
            values[k] -= threshold;
            if (above.sides()[chosen.indices()[k]] == Sides.BAND) {
                frame.noteHinge(row.firstMultiplier() * weight * chosen.weights()[k] * Math.abs(values[k]));
            }
        }
        thresholdColumn = above.addTo(frame, row, weight, threshold, dense, values);
        row.add(dense, values, Vectors.times(-weight, chosen.undone()));
        OwnThreshold own = new OwnThreshold(thresholdColumn, weight * total(), form.threshold() == Threshold.FREE);
        block = new HingeBlock(dense, values, Vectors.times(weight, chosen.weights()), own);
        row.add(block);
    }

    /** What the kept hinges' slopes sum to under a free threshold. */
    private double total() {
        return above.share() + Vectors.sum(kept().undone());
    }

    /** What each kept row counts for in the solved problem, beyond its part in the sum above the band. */
    private double[] multipliers() {
        double[] shares = Objects.requireNonNull(block).shares();
        return Vectors.add(form.threshold().multipliers(shares, kept().weights(), total()), -1, kept().undone());
    }

    /** The number of guards that count for more than their own row could. */
    private int overworked(double[] multipliers) {
        int[] indices = kept().indices();
        return Vectors.where(
                        indices.length,
                        k -> above.sides()[indices[k]] != Sides.BAND
                                && Math.abs(multipliers[k]) > form.weights()[indices[k]])
                .length;
    }

    @Override
    public Cut cut(Point point, InteriorPoint solved, double price) {
        double[] factors = multipliers();
        double value =
                above.at(point) + Vectors.dot(factors, Vectors.pick(form.rows().at(point), kept().indices()));
        return new Cut(
                overworked(factors) > 0 ? Double.NEGATIVE_INFINITY : value,
                above.slopesWith(kept().indices(), factors));
    }

    private Kept kept() {
        return Objects.requireNonNull(kept);
    }
}
