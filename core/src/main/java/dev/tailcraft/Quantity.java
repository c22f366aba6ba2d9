package dev.tailcraft;

import java.util.List;

/** Something that can be measured or optimised: an {@link Expression} or a {@link Ratio} of two. */
public sealed interface Quantity permits Expression, Ratio {
    /** The confidence levels of the tail functions in it, such as 0.95 for {@code cvar(0.95)}. */
    List<Double> tailLevels();

    /** What in it is allowed but is probably a mistake, each with its remedy. */
    List<String> warnings();
}
