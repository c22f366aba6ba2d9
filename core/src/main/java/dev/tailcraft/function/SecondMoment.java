package dev.tailcraft.function;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Squares;
import dev.tailcraft.form.Sum;
import java.util.Locale;

/** The means of squares, and their roots. All are probability-weighted, without a correction for sample size. */
public enum SecondMoment implements LossFunction {
    MEAN_SQUARE,
    RMS,
    VARIANCE,
    STD,
    SEMIDEV;

    @Override
    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public double degree() {
        return this == MEAN_SQUARE || this == VARIANCE ? 2 : 1;
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return squares(loss).at(point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return squares(loss).gradient(point);
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(squares(loss));
    }

    private Squares squares(RandomLoss loss) {
        return switch (this) {
            case MEAN_SQUARE, RMS -> new Squares(loss.rows(), loss.weights(), false, this == RMS);
            case VARIANCE, STD -> loss.spread(this == STD);
            case SEMIDEV -> new Squares(loss.centred().rows(), loss.weights(), true, true);
        };
    }
}
