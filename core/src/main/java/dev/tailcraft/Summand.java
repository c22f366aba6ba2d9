package dev.tailcraft;

import dev.tailcraft.function.Applied;
import dev.tailcraft.function.Argument;
import dev.tailcraft.function.Deviation;
import dev.tailcraft.function.Exceedance;
import dev.tailcraft.function.Term;
import dev.tailcraft.function.TwoTailValueAtRisk;
import dev.tailcraft.function.ValueAtRisk;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One weighted function of an {@link Expression}, for methods that treat the functions of a sum apart. */
public final class Summand {
    private final double weight;
    private final Term term;

    /**
     * The value at risk of {@code sign} times the loss.
     *
     * @param centred whether the loss is taken less its mean
     */
    public record Quantile(double level, double sign, boolean centred) {}

    /**
     * The probability that {@code sign} times the loss exceeds a threshold.
     *
     * @param centred whether the loss is taken less its mean
     */
    public record Chance(double threshold, double sign, boolean centred) {}

    private Summand(double weight, Term term) {
        this.weight = weight;
        this.term = term;
    }

    /** The functions of an expression, without its constant. */
    public static List<Summand> in(Expression expression) {
        List<Summand> summands = new ArrayList<>();
        expression.terms().forEach((term, weight) -> summands.add(new Summand(weight, term)));
        return List.copyOf(summands);
    }

    /** The factor in front of the function. */
    public double weight() {
        return weight;
    }

    /** The function with its weight. */
    public Expression expression() {
        return Expression.of(term).times(weight);
    }

    /** Whether it depends on the positions only through the loss in the portfolio's own scenarios. */
    public boolean actsOnOwnLoss() {
        return !term.arguments().isEmpty()
                && term.arguments().stream().allMatch(argument -> argument.source() instanceof Argument.Own);
    }

    /** The quantiles of the own loss that the function is the sum of; none if it is of another kind. */
    public List<Quantile> quantiles() {
        if (!(term instanceof Applied applied) || !actsOnOwnLoss()) {
            return List.of();
        }
        double sign = applied.argument().sign();
        if (applied.function() instanceof TwoTailValueAtRisk both) {
            double level = both.level().level();
            return List.of(new Quantile(level, 1, false), new Quantile(level, -1, false));
        }
        if (applied.function() instanceof Deviation deviation && deviation.inner() instanceof ValueAtRisk var) {
            return List.of(new Quantile(var.level().level(), sign, true));
        }
        return applied.function() instanceof ValueAtRisk var
                ? List.of(new Quantile(var.level().level(), sign, false))
                : List.of();
    }

    /** The event in the own loss that the function is the probability of, if it is of that kind. */
    public Optional<Chance> chance() {
        return term instanceof Exceedance event
                        && actsOnOwnLoss()
                        && event.arguments().size() == 1
                ? Optional.of(
                        new Chance(event.threshold(), event.arguments().get(0).sign(), event.centred()))
                : Optional.empty();
    }
}
