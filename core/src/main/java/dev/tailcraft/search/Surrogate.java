package dev.tailcraft.search;

import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Sum;

/** Convex stand-ins for the jumps over scenarios. */
@FunctionalInterface
interface Surrogate {
    /** Takes further sums of a jump's outcomes that must not be positive. */
    interface Caps {
        /** One that keeps outcomes under a threshold, where a tie would be at the mercy of rounding. */
        void threshold(Jump.OverEvents jump, Sum sum);

        /** One that keeps outcomes in order, where ties do no harm. */
        void order(Jump.OverEvents jump, Sum sum);
    }

    /** What stands for a jump. */
    Sum of(Jump.OverEvents jump, Caps caps);

    /** Whether no stand-in is ever below its jump, so that an objective without a floor here has none at all. */
    default boolean isSafe() {
        return false;
    }
}
