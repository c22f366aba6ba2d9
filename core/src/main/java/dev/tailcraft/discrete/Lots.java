package dev.tailcraft.discrete;

import java.math.BigDecimal;
import java.util.Arrays;

/** For each position, the size of which it must be a whole multiple; zero if it is free. */
public record Lots(double[] sizes) {
    /** A position this near a multiple, in lots, is taken for it. */
    private static final double NEAR = 1e-9;

    public boolean any() {
        return Arrays.stream(sizes).anyMatch(size -> size > 0);
    }

    /** The least whole position that is not below a value. */
    public double above(int i, double value) {
        return sizes[i] == 0 || Double.isInfinite(value) ? value : times(i, Math.ceil(value / sizes[i] - NEAR));
    }

    /** The largest whole position that is not above a value. */
    public double below(int i, double value) {
        return 0 - above(i, -value);
    }

    /** The distance to the nearest whole position, in lots. */
    public double fraction(int i, double value) {
        return sizes[i] == 0 ? 0 : Math.abs(value / sizes[i] - Math.rint(value / sizes[i]));
    }

    public double nearest(int i, double value) {
        return sizes[i] == 0 ? value : times(i, Math.rint(value / sizes[i]));
    }

    public boolean areWhole(double[] values) {
        for (int i = 0; i < sizes.length; i++) {
            if (values[i] != nearest(i, values[i])) {
                return false;
            }
        }
        return true;
    }

    /** In decimals, so that three lots of 0.1 are 0.3. */
    private double times(int i, double count) {
        return count == 0
                ? 0
                : BigDecimal.valueOf(sizes[i])
                        .multiply(BigDecimal.valueOf(count))
                        .doubleValue();
    }
}
