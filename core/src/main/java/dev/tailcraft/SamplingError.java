package dev.tailcraft;

import dev.tailcraft.function.Applied;
import dev.tailcraft.function.Argument;
import dev.tailcraft.function.ConditionalMean;
import dev.tailcraft.function.Deviation;
import dev.tailcraft.function.DrawdownAtRisk;
import dev.tailcraft.function.Exceedance;
import dev.tailcraft.function.LossFunction;
import dev.tailcraft.function.MaxLoss;
import dev.tailcraft.function.MaxRegret;
import dev.tailcraft.function.Term;
import dev.tailcraft.function.TwoTailValueAtRisk;
import dev.tailcraft.function.ValueAtRisk;
import dev.tailcraft.input.InputException;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Moments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Sampling;
import dev.tailcraft.scenario.ScenarioBuilder;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * How far a portfolio's figures may be from their true values because its scenarios are a random sample.
 *
 * <p>The scenarios are cut into at most 32 independent groups, along the sampler's own {@link Sampling#replicates
 * replicates}, and each figure is recomputed without one group at a time (the grouped jackknife). That holds for
 * independent, importance-sampled and randomised quasi-random draws alike. The positions count as given: the optimism
 * of positions that were fitted to these same scenarios is not part of the error.
 */
public final class SamplingError {
    private static final int MOST_GROUPS = 32;
    /** Losses that an optimiser has tied differ by this share, which is no sampling error. */
    private static final double ROUNDING = 1e-10;

    private final Portfolio portfolio;
    /** Group {@code g} has the scenarios from {@code starts[g]} up to {@code starts[g + 1]}. */
    private final int[] starts;

    private final boolean fitted;

    /** A range of values, ends included. */
    public record Interval(double lower, double upper) {}

    private SamplingError(Portfolio portfolio, int[] starts, boolean fitted) {
        this.fitted = fitted;
        this.portfolio = portfolio;
        this.starts = starts;
    }

    /** The sampling error of a portfolio's figures. There is none to report unless its scenarios are simulated. */
    public static SamplingError of(Portfolio portfolio) {
        long count = portfolio.scenarios().count();
        int replicates =
                portfolio.scenarios().sampling().map(Sampling::replicates).orElse(1);
        int groups = Math.min(MOST_GROUPS, replicates);
        int[] starts = new int[groups + 1];
        Arrays.setAll(starts, g -> (int) ((long) g * replicates / groups * count / replicates));
        return new SamplingError(portfolio, starts, false);
    }

    /**
     * The same for positions that were fitted to these scenarios. An optimiser ties many losses at a tail's boundary,
     * and there a VaR or a chance would seem to have no error, so none is given. Measure those on fresh scenarios.
     */
    public static SamplingError of(Solution solution) {
        return new SamplingError(solution.portfolio(), of(solution.portfolio()).starts, true);
    }

    /**
     * The standard error of a figure: zero if the model knows it exactly, as it may the mean. Empty if the scenarios
     * are not simulated, if the figure is undefined, or if it is a maximum or a drawdown, which keep growing with the
     * number of scenarios.
     */
    public OptionalDouble standardError(Quantity quantity) {
        int groups = starts.length - 1;
        if (groups < 2
                || terms(quantity)
                        .filter(SamplingError::isSampled)
                        .anyMatch(term -> growsWithSample(term) || (fitted && restsOnBoundary(term)))) {
            return OptionalDouble.empty();
        }
        double[] values;
        try {
            values = withoutEachGroup(quantity);
        } catch (InputException tooFewLeft) {
            return OptionalDouble.empty();
        }
        double[] apart = Vectors.of(groups, g -> values[g] - values[0]);
        double mean = Vectors.sum(apart) / groups;
        double squares = Arrays.stream(apart)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double error = Math.sqrt(squares * (groups - 1) / groups);
        if (!Double.isFinite(error)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(error <= ROUNDING * Math.abs(values[0]) ? 0 : error);
    }

    /** A confidence interval for the figure's true value, at a confidence such as 0.95, by Student's t. */
    public Optional<Interval> interval(Quantity quantity, double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new InputException("An interval's confidence lies between 0 and 1, such as 0.95.");
        }
        OptionalDouble error = standardError(quantity);
        if (error.isEmpty()) {
            return Optional.empty();
        }
        double value = portfolio.measure(quantity);
        double reach = error.getAsDouble()
                * TDistribution.of(starts.length - 2).inverseSurvivalProbability((1 - confidence) / 2);
        return Optional.of(new Interval(value - reach, value + reach));
    }

    private double[] withoutEachGroup(Quantity quantity) {
        if (quantity instanceof Ratio ratio) {
            double[] above = withoutEachGroup(ratio.numerator());
            double[] below = withoutEachGroup(ratio.denominator());
            return Vectors.of(above.length, g -> above[g] / below[g]);
        }
        Expression expression = (Expression) quantity;
        double[] values = Vectors.filled(starts.length - 1, expression.constantPart());
        for (Map.Entry<Term, Double> term : expression.terms().entrySet()) {
            Vectors.add(values, term.getValue(), withoutEachGroup(term.getKey()));
        }
        return values;
    }

    private double[] withoutEachGroup(Term term) {
        Expression figure = Expression.of(term);
        List<Argument> arguments = term.arguments();
        long own = arguments.stream()
                .filter(argument -> argument.source() instanceof Argument.Own)
                .count();
        if (own == 0) {
            return Vectors.filled(starts.length - 1, portfolio.measure(figure));
        }
        Portfolio whole = own == arguments.size() ? Portfolio.of(asOneInstrument(), 1) : portfolio;
        double[] values = new double[starts.length - 1];
        new Workers(portfolio.scenarios().threads()).forEach(values.length, g -> {
            Scenarios rest = whole.scenarios()
                    .select(Vectors.where(starts[values.length], row -> row < starts[g] || row >= starts[g + 1]));
            values[g] = Portfolio.of(rest, whole.toArray()).measure(figure);
        });
        return values;
    }

    /** The portfolio's losses as a single column, so that leaving a group out costs no pass over the matrix. */
    private Scenarios asOneInstrument() {
        Scenarios all = portfolio.scenarios();
        Instruments one = Instruments.numbered(1);
        ScenarioBuilder builder = Scenarios.builder(one);
        for (double loss : portfolio.losses()) {
            builder.add(new double[] {loss});
        }
        Scenarios column = builder.build().withThreads(1);
        column = all.probabilities().map(column::withProbabilities).orElse(column);
        column = all.likelihoodRatios().map(column::withLikelihoodRatios).orElse(column);
        return all.moments()
                .map(this::portfolioMoments)
                .map(column::withMoments)
                .orElse(column);
    }

    private Moments portfolioMoments(Moments moments) {
        double mean = portfolio.measure(Functions.meanLoss());
        if (moments.covariance().isEmpty()) {
            return Moments.ofMeanLosses(mean);
        }
        double[][] variance = {{portfolio.measure(Functions.variance())}};
        return NormalModel.of(Instruments.numbered(1), new double[] {-mean}, variance)
                .sample(1, 0, 1)
                .moments()
                .orElseThrow();
    }

    private static Stream<Term> terms(Quantity quantity) {
        return quantity instanceof Ratio ratio
                ? Stream.concat(terms(ratio.numerator()), terms(ratio.denominator()))
                : ((Expression) quantity).terms().keySet().stream();
    }

    private static boolean isSampled(Term term) {
        return term.arguments().stream().anyMatch(argument -> argument.source() instanceof Argument.Own);
    }

    private static boolean restsOnBoundary(Term term) {
        return term instanceof Exceedance || (term instanceof Applied applied && isQuantile(applied.function()));
    }

    private static boolean isQuantile(LossFunction function) {
        return function instanceof ValueAtRisk
                || function instanceof TwoTailValueAtRisk
                || function instanceof ConditionalMean
                || (function instanceof Deviation deviation && isQuantile(deviation.inner()));
    }

    private static boolean growsWithSample(Term term) {
        return term instanceof DrawdownAtRisk
                || (term instanceof Applied applied && isMaximum(applied.function()))
                || term.tailLevel().filter(level -> level.tail() == 0).isPresent();
    }

    private static boolean isMaximum(LossFunction function) {
        return function instanceof MaxLoss
                || function instanceof MaxRegret
                || (function instanceof Deviation deviation && isMaximum(deviation.inner()));
    }
}
