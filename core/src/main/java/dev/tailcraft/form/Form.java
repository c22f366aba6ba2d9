package dev.tailcraft.form;

/**
 * One of the few convex shapes to which every function lowers. The solver and the exporters know these, and never a
 * measure's name. Weights are never negative.
 */
public sealed interface Form permits Hinges, Drawdowns, Squares, Penalties, Entropic, Distances, Entropy {
    /** The exact value, on all scenarios; positive infinity outside the form's domain. */
    double at(Point point);
}
