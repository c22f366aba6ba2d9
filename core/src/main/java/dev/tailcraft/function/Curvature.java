package dev.tailcraft.function;

/** What is known of a function's shape in the positions. */
public enum Curvature {
    LINEAR,
    CONVEX,
    CONCAVE,
    NEITHER;

    public Curvature times(double factor) {
        if (factor == 0) {
            return LINEAR;
        }
        return factor > 0 || this == LINEAR || this == NEITHER ? this : this == CONVEX ? CONCAVE : CONVEX;
    }

    public Curvature plus(Curvature other) {
        return this == LINEAR ? other : other == LINEAR || other == this ? this : NEITHER;
    }

    public boolean isConvex() {
        return this == LINEAR || this == CONVEX;
    }
}
