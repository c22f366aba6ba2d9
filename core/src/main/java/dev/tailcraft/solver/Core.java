package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.List;
import java.util.Optional;

/**
 * A program cut down to the few percent of its scenarios that could reach a threshold from a good start; the rest are
 * summed or dropped. It is a relaxation, so its bound holds for the whole, and its rounds cost no full pass.
 */
final class Core {
    private static final int SAMPLE = 1 << 13;
    /** How many times the expected number of crossings the core reaches to each side. */
    private static final int REACH = 12;
    /** With a tail of fewer scenarios than this for each moving variable, a start is too vague for a core. */
    private static final int LEAST_TAIL = 50;

    private static final double LARGEST_SHARE = 0.35;

    private final Reductions whole;
    private final Point point;
    private final int moving;
    private boolean shrunk;

    private Core(Reductions whole, Point point) {
        this.whole = whole;
        this.point = point;
        double[] x = point.values();
        Program program = whole.program();
        this.moving = 8 + Vectors.where(x.length, i -> x[i] > program.lower()[i] && x[i] < program.upper()[i]).length;
    }

    /** Empty if no form has enough scenarios to be worth it. */
    static Optional<Program> around(Reductions whole, Point point) {
        Core core = new Core(whole, point);
        Program smaller = whole.program().withParts(core::shrink);
        return core.shrunk ? Optional.of(smaller) : Optional.empty();
    }

    private Sum shrink(Sum.Part part) {
        Sum unchanged = new Sum(Affine.ZERO, List.of(part));
        if (!(part.form() instanceof Hinges form) || form.rows().count() < SAMPLE) {
            return unchanged;
        }
        double[] values = form.rows().at(point);
        int stride = Math.max(1, values.length / SAMPLE);
        int[] sampled = Sides.spread(values.length, stride, 0);
        double[] sample = Vectors.pick(values, sampled);
        double[] weights = Vectors.times(stride, Vectors.pick(form.weights(), sampled));
        int boundary = Sides.countAbove(sample, form.threshold().best(sample, weights));
        double tail = stride * (1.0 + Math.min(boundary, sample.length - boundary));
        double reach = REACH * (Math.sqrt(tail * moving) + 2 * moving) / stride + 3 * Math.sqrt(tail / stride);
        if (reach + Math.min(reach, boundary) > sample.length * LARGEST_SHARE || tail < LEAST_TAIL * moving) {
            return unchanged;
        }
        double high = boundary < reach ? Double.POSITIVE_INFINITY : Selection.fromTop(sample, null, boundary - reach);
        byte[] sides = Sides.byValue(values, form, Selection.fromTop(sample, null, boundary + reach), high);
        int[] kept = Sides.inBand(sides);
        AboveSum above = whole.aboveSum(part, form);
        above.assign(sides);
        double share = form.threshold() == Threshold.ZERO ? 1 : above.share();
        double[] shares = Vectors.times(1 / share, Vectors.pick(form.weights(), kept));
        if (kept.length == 0 || (form.threshold() != Threshold.ZERO && !(share > 1e-3 && Vectors.sum(shares) > 1.01))) {
            return unchanged;
        }
        shrunk = true;
        return Sum.of(form.over(form.rows().select(kept).inMemory(), shares))
                .times(share)
                .plus(above.affine())
                .times(part.weight());
    }
}
