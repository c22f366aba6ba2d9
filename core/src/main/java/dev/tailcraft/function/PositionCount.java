package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;

/**
 * The summed charges of the positions that are held but are smaller than {@code below}: cardinality, buy-in and fixed
 * charges are all of this kind.
 */
public record PositionCount(String text, PerInstrument charges, double below, boolean longs, boolean shorts)
        implements Term {
    /** A position this close to the buy-in size, relatively, has reached it. */
    private static final double ROUNDING = 1e-9;

    @Override
    public Curvature curvature() {
        return Curvature.NEITHER;
    }

    @Override
    public double degree(Context context) {
        return Double.isInfinite(below) ? 0 : Double.NaN;
    }

    @Override
    public double value(Context context, Point point) {
        double[] each = charges.of(context.instruments());
        return Vectors.sum(Vectors.of(each.length, i -> counts(point.values()[i]) ? each[i] : 0));
    }

    /** Whether a position of this size is charged. */
    public boolean counts(double position) {
        return ((longs && position > 0) || (shorts && position < 0)) && Math.abs(position) < below * (1 - ROUNDING);
    }

    /** Zero: the count is flat wherever it does not jump. */
    @Override
    public double[] gradient(Context context, Point point) {
        return new double[context.instruments().count()];
    }

    @Override
    public Sum lower(Lowering lowering) {
        throw new IllegalStateException(text + " has no convex form");
    }
}
