package dev.tailcraft;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;

/** A range in which an expression must lie. Made by {@link Expression#atMost(double)} and its kin. Immutable. */
public final class Constraint {
    private final String name;
    private final Expression expression;
    private final double least;
    private final double most;

    private Constraint(String name, Expression expression, double least, double most) {
        this.name = name;
        this.expression = expression;
        this.least = least;
        this.most = most;
    }

    static Constraint of(Expression expression, double least, double most) {
        String name = least == most
                ? expression + " == " + Wording.number(most)
                : least == Double.NEGATIVE_INFINITY
                        ? expression + " <= " + Wording.number(most)
                        : most == Double.POSITIVE_INFINITY
                                ? expression + " >= " + Wording.number(least)
                                : Wording.number(least) + " <= " + expression + " <= " + Wording.number(most);
        if (!(least <= most) || least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
            throw new InputException(
                    "No number satisfies \"" + name + "\". Give finite limits, and the lower one first.");
        }
        return new Constraint(name, expression, least, most);
    }

    /** The same constraint under a name of its own. Without one, it is named by its text. */
    public Constraint named(String other) {
        return new Constraint(other, expression, least, most);
    }

    /** The name in results and messages. */
    public String name() {
        return name;
    }

    /** What is constrained. */
    public Expression expression() {
        return expression;
    }

    /** The lower limit, or negative infinity. */
    public double least() {
        return least;
    }

    /** The upper limit, or positive infinity. */
    public double most() {
        return most;
    }

    @Override
    public String toString() {
        return name;
    }
}
