package dev.tailcraft;

import dev.tailcraft.function.Applied;
import dev.tailcraft.function.BufferedProbability;
import dev.tailcraft.function.ConditionalMean;
import dev.tailcraft.function.LossFunction;
import dev.tailcraft.function.Term;
import dev.tailcraft.input.InputException;
import java.util.Map;

/** Tells convex uses of functions from the rest, and says what is wrong with those. */
final class Convexity {
    private Convexity() {}

    /** Refuses an expression that is not convex when minimised or capped, or concave when {@code upward}. */
    static void require(Expression expression, boolean upward, String use) {
        for (Map.Entry<Term, Double> entry : expression.terms().entrySet()) {
            Term term = entry.getKey();
            if (!term.curvature()
                    .times(upward ? -entry.getValue() : entry.getValue())
                    .isConvex()) {
                throw new InputException(use + " is not a convex problem: " + term.text() + " " + fault(term));
            }
        }
    }

    static void require(Constraint constraint) {
        String use = "The constraint \"" + constraint.name() + '"';
        if (constraint.most() < Double.POSITIVE_INFINITY) {
            require(constraint.expression(), false, use);
        }
        if (constraint.least() > Double.NEGATIVE_INFINITY) {
            require(constraint.expression(), true, use);
        }
    }

    private static String fault(Term term) {
        LossFunction function = term instanceof Applied applied ? applied.function() : null;
        if (function instanceof ConditionalMean) {
            return "can only be measured. Use cvar, which lies between cvar_lower and cvar_upper.";
        }
        if (function instanceof BufferedProbability) {
            return "can be minimised or capped only on its own, not in a sum.";
        }
        return switch (term.curvature()) {
            case CONVEX ->
                "is convex, so it can be minimised or capped, but not maximised, floored or subtracted."
                        + " Check the direction and the signs.";
            case CONCAVE ->
                "is concave, so it can be maximised or floored, but not minimised, capped or subtracted."
                        + " Check the direction and the signs.";
            default -> "is neither convex nor concave. Use a convex relative, such as cvar for var.";
        };
    }
}
