package dev.tailcraft;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Sum;
import dev.tailcraft.function.Argument;
import dev.tailcraft.function.Confidence;
import dev.tailcraft.function.Curvature;
import dev.tailcraft.function.Lowering;
import dev.tailcraft.function.Term;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of {@link Functions} plus a constant. Immutable. {@link #toString} spells it in the expression
 * language.
 */
public final class Expression implements Quantity {
    private final Map<Term, Double> terms;
    private final double constant;
    private final @Nullable String text;

    private Expression(Map<Term, Double> terms, double constant, @Nullable String text) {
        if (!Double.isFinite(constant) || !terms.values().stream().allMatch(Double::isFinite)) {
            throw new InputException(
                    "A weight or constant is not a finite number. Look for a division by zero or an overflow.");
        }
        this.terms = terms;
        this.constant = constant;
        this.text = text;
    }

    static Expression of(Term term) {
        return new Expression(Map.of(term, 1.0), 0, null);
    }

    /** A number. */
    public static Expression constant(double value) {
        return new Expression(Map.of(), value, null);
    }

    /** The sum of this and another expression. */
    public Expression plus(Expression other) {
        Map<Term, Double> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((term, weight) -> add(sum, term, weight));
        return new Expression(sum, constant + other.constant, null);
    }

    /** This expression plus a number. */
    public Expression plus(double number) {
        return plus(constant(number));
    }

    /** This expression less another. */
    public Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    /** This expression less a number. */
    public Expression minus(double number) {
        return plus(-number);
    }

    /** This expression times a number. */
    public Expression times(double factor) {
        Map<Term, Double> scaled = new LinkedHashMap<>();
        terms.forEach((term, weight) -> add(scaled, term, factor * weight));
        return new Expression(scaled, factor * constant + 0.0, null);
    }

    /** This expression over another, as in {@code meanGain().minus(riskFree).over(std())}. */
    public Ratio over(Expression denominator) {
        return new Ratio(this, denominator);
    }

    /**
     * The same functions of another loss, as in {@code cvar(0.95).of(Loss.OWN.negated())} for the gain side. Drawdowns
     * take several paths, and {@code probExceed} several sets of which any may exceed.
     */
    public Expression of(Loss first, Loss... more) {
        List<Argument> arguments = Stream.concat(Stream.of(first), Arrays.stream(more))
                .map(Loss::argument)
                .toList();
        Map<Term, Double> applied = new LinkedHashMap<>();
        terms.forEach((term, weight) -> add(applied, term.of(arguments), weight));
        return new Expression(applied, constant, null);
    }

    /** The same expression, spelt as given in results and messages. */
    public Expression named(String name) {
        return new Expression(terms, constant, name);
    }

    /** The constraint that this does not exceed a number. */
    public Constraint atMost(double most) {
        return between(Double.NEGATIVE_INFINITY, most);
    }

    /** The constraint that this does not exceed another expression. */
    public Constraint atMost(Expression other) {
        return minus(other.variablePart()).atMost(other.constant).named(this + " <= " + other);
    }

    /** The constraint that this is not below a number. */
    public Constraint atLeast(double least) {
        return between(least, Double.POSITIVE_INFINITY);
    }

    /** The constraint that this is not below another expression. */
    public Constraint atLeast(Expression other) {
        return minus(other.variablePart()).atLeast(other.constant).named(this + " >= " + other);
    }

    /** The constraint that this equals a number. */
    public Constraint equalTo(double value) {
        return between(value, value);
    }

    /** The constraint that this equals another expression. */
    public Constraint equalTo(Expression other) {
        return minus(other.variablePart()).equalTo(other.constant).named(this + " == " + other);
    }

    /** The constraint that this lies in a range, ends included. */
    public Constraint between(double least, double most) {
        return Constraint.of(this, least, most);
    }

    /** Whether this is linear in the positions, up to a constant. */
    public boolean isLinear() {
        return curvature() == Curvature.LINEAR;
    }

    /** Whether this is known to be convex in the positions, so that it can be minimised or capped exactly. */
    public boolean isConvex() {
        return curvature().isConvex();
    }

    /** Whether this is known to be concave in the positions, so that it can be maximised or floored exactly. */
    public boolean isConcave() {
        return curvature().times(-1).isConvex();
    }

    @Override
    public List<Double> tailLevels() {
        return terms.keySet().stream()
                .flatMap(term -> term.tailLevel().stream())
                .map(Confidence::level)
                .distinct()
                .toList();
    }

    @Override
    public List<String> warnings() {
        return terms.keySet().stream()
                .flatMap(term -> term.tailLevel().filter(level -> level.level() < 0.5).stream()
                        .map(level -> term.text() + " looks at the worst " + Wording.number(100 * level.tail(), 9)
                                + "% of outcomes, because levels are confidences. For the worst "
                                + Wording.number(100 * level.level(), 9) + "%, write "
                                + Wording.number(level.tail(), 9) + "."))
                .toList();
    }

    Map<Term, Double> terms() {
        return terms;
    }

    double constantPart() {
        return constant;
    }

    Expression variablePart() {
        return new Expression(terms, 0, null);
    }

    Curvature curvature() {
        Curvature curvature = Curvature.LINEAR;
        for (Map.Entry<Term, Double> entry : terms.entrySet()) {
            curvature = curvature.plus(entry.getKey().curvature().times(entry.getValue()));
        }
        return curvature;
    }

    Sum lower(Lowering lowering) {
        Sum sum = Sum.of(Affine.constant(constant));
        for (Map.Entry<Term, Double> entry : terms.entrySet()) {
            sum = sum.plus(entry.getKey().lower(lowering).times(entry.getValue()));
        }
        return sum;
    }

    private static void add(Map<Term, Double> terms, Term term, double weight) {
        if (weight != 0) {
            terms.merge(term, weight, (old, more) -> old + more == 0 ? null : old + more);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that && terms.equals(that.terms) && constant == that.constant;
    }

    @Override
    public int hashCode() {
        return Objects.hash(terms, constant + 0.0);
    }

    @Override
    public String toString() {
        if (text != null) {
            return text;
        }
        StringBuilder spelt = new StringBuilder();
        terms.forEach((term, weight) -> append(
                spelt,
                weight,
                (Math.abs(weight) == 1 ? "" : Wording.number(Math.abs(weight), 15) + " * ") + term.text()));
        if (constant != 0 || terms.isEmpty()) {
            append(spelt, constant, Wording.number(Math.abs(constant), 15));
        }
        return spelt.toString();
    }

    private static void append(StringBuilder spelt, double sign, String piece) {
        spelt.append(spelt.isEmpty() ? (sign < 0 ? "-" : "") : (sign < 0 ? " - " : " + "))
                .append(piece);
    }
}
