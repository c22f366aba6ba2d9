package dev.tailcraft.analysis;

/** The amounts from one to another, ends included; either may be infinite. */
record Range(double from, double to) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    private static final double ROUNDING = 1e-9;

    boolean isEmpty() {
        return from > to;
    }

    double nearest(double amount) {
        return Math.max(from, Math.min(to, amount));
    }

    /** The amounts of this range at which {@code value + slope * amount} lies within limits. */
    Range where(double value, double slope, double least, double most) {
        // A book that is at a limit but for rounding meets it.
        double start = Math.max(least, Math.min(most, value));
        start = Math.abs(start - value) <= ROUNDING * Math.abs(start) ? start : value;
        if (slope == 0) {
            return least <= start && start <= most ? this : EMPTY;
        }
        double one = (least - start) / slope + 0.0;
        double other = (most - start) / slope + 0.0;
        return new Range(Math.max(from, Math.min(one, other)), Math.min(to, Math.max(one, other)));
    }

    /** The part on one side of zero, as distances from zero. */
    Range side(double sign) {
        return sign > 0 ? new Range(Math.max(0, from), to) : new Range(Math.max(0, -to), -from);
    }
}
