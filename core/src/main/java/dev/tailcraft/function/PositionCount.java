package dev.tailcraft.function;

import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;

/**
 * The summed charges of the positions that are held but are smaller than {@code below}: cardinality, buy-in and fixed
 * charges are all of this kind.
 */
public record PositionCount(String text, PerInstrument charges, double below, boolean longs, boolean shorts)
        implements Term {
    @Override
    public Curvature curvature() {
        return Curvature.NEITHER;
    }

    @Override
    public double degree(Context context) {
        return Double.isInfinite(below) ? 0 : Double.NaN;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double value(Context context, Point point) {
        return count(context).at(point);
    }

    private Jump.Count count(Context context) {
        return new Jump.Count(charges.of(context.instruments()), below, longs, shorts);
    }

    /** Zero: the count is flat wherever it does not jump. */
    @Override
    public double[] gradient(Context context, Point point) {
        return new double[context.instruments().count()];
    }

    @Override
    public Sum lower(Lowering lowering) {
        return lowering.standIn(count(lowering.context()));
    }
}
