package dev.tailcraft;

/**
 * A constraint at the solution.
 *
 * @param value its expression, recomputed from the positions. For {@code bounds}, the least distance to any bound
 * @param shadowPrice the change in the objective per unit by which the binding limit is raised; zero if neither binds,
 *     and NaN if unknown. For {@code bounds}, the change per unit by which all bounds are widened
 * @param binding whether the value is at a limit
 */
public record ConstraintResult(
        String name, double value, double least, double most, double shadowPrice, boolean binding) {}
