package dev.tailcraft;

import dev.tailcraft.form.Point;
import dev.tailcraft.function.Context;
import dev.tailcraft.function.PerInstrument;
import dev.tailcraft.function.Term;
import dev.tailcraft.input.InputException;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Positions under a set of scenarios, ready to be measured. Immutable; the losses are computed once. */
public final class Portfolio {
    private final Context context;
    private final Point point;

    Portfolio(Context context, Point point) {
        this.context = context;
        this.point = point;
    }

    /** The current holdings: the instruments' column {@code position}, or else equal weights. */
    public static Portfolio current(Scenarios scenarios) {
        return of(scenarios, scenarios.instruments().positions());
    }

    /** Positions in the order of the instruments. */
    public static Portfolio of(Scenarios scenarios, double... positions) {
        return at(new Context(scenarios), positions);
    }

    /** Positions by instrument name; the rest are zero. */
    public static Portfolio of(Scenarios scenarios, Map<String, Double> positions) {
        return of(scenarios, new PerInstrument.Given(positions).of(scenarios.instruments()));
    }

    private static Portfolio at(Context context, double[] positions) {
        int count = context.instruments().count();
        if (positions.length != count || !Arrays.stream(positions).allMatch(Double::isFinite)) {
            throw new InputException("Give a finite position for each of the " + count + " instruments.");
        }
        return new Portfolio(context, new Point(positions.clone()));
    }

    /** Other positions under the same scenarios. */
    public Portfolio withPositions(double... positions) {
        return at(context, positions);
    }

    /** The scenarios. */
    public Scenarios scenarios() {
        return context.scenarios();
    }

    /** The positions by instrument name, in input order. */
    public Map<String, Double> positions() {
        return byName(context.instruments(), point.values());
    }

    /** The positions in the order of the instruments. */
    public double[] toArray() {
        return point.values().clone();
    }

    /** The loss in each scenario. */
    public double[] losses() {
        return point.losses(context.scenarios()).clone();
    }

    /** The value of an expression or ratio; NaN where it is undefined. */
    public double measure(Quantity quantity) {
        if (quantity instanceof Ratio ratio) {
            return measure(ratio.numerator()) / measure(ratio.denominator());
        }
        Expression expression = (Expression) quantity;
        double value = 0;
        for (Map.Entry<Term, Double> term : expression.terms().entrySet()) {
            value += term.getValue() * term.getKey().value(context, point);
        }
        return value + expression.constantPart();
    }

    /**
     * The change per unit of each position. Scenarios tied on a boundary share its weight; VaR and exceedance
     * probabilities are smoothed with a kernel.
     */
    public double[] gradient(Quantity quantity) {
        if (quantity instanceof Ratio ratio) {
            double[] gradient =
                    Vectors.add(gradient(ratio.numerator()), -measure(ratio), gradient(ratio.denominator()));
            return Vectors.times(1 / measure(ratio.denominator()), gradient);
        }
        double[] gradient = new double[context.instruments().count()];
        ((Expression) quantity)
                .terms()
                .forEach((term, weight) -> Vectors.add(gradient, weight, term.gradient(context, point)));
        return gradient;
    }

    /**
     * The {@code k} for which scaling all positions by {@code c} scales the expression by {@code c^k}. Then positions
     * times gradient sum to {@code k} times the value. A threshold, a constant or a benchmark leaves none.
     */
    public OptionalDouble degree(Expression expression) {
        double[] degrees = DoubleStream.concat(
                        expression.terms().keySet().stream().mapToDouble(term -> term.degree(context)),
                        expression.constantPart() == 0 ? DoubleStream.empty() : DoubleStream.of(0))
                .distinct()
                .toArray();
        return degrees.length == 1 && !Double.isNaN(degrees[0])
                ? OptionalDouble.of(degrees[0])
                : OptionalDouble.empty();
    }

    static Map<String, Double> byName(Instruments instruments, double[] values) {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int i = 0; i < instruments.count(); i++) {
            byName.put(instruments.names().get(i), values[i] + 0.0);
        }
        return Collections.unmodifiableMap(byName);
    }
}
