package dev.tailcraft;

import dev.tailcraft.function.Applied;
import dev.tailcraft.function.Argument;
import dev.tailcraft.function.ConditionalValueAtRisk;
import dev.tailcraft.function.Confidence;
import dev.tailcraft.function.MaxLoss;
import dev.tailcraft.function.Term;
import dev.tailcraft.scenario.Scenarios;
import dev.tailcraft.search.Finding;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The portfolios that a search passed, measured only when somebody asks. */
record Trail(Problem problem, Portfolio solution, List<Finding.Stage> stages, double[] reference) {
    /** Added to the scenarios' seed, far from the neighbouring seeds that other checks draw with. */
    private static final long FRESH_SEED = 0x5DEECE66DL;

    /** A VaR function, and its relatives of the same loss. */
    private record Quantile(Applied term, Confidence level) {
        static Optional<Quantile> firstOf(Stream<Term> terms) {
            return terms.filter(Term::isDiscrete)
                    .filter(Applied.class::isInstance)
                    .findFirst()
                    .map(term -> new Quantile((Applied) term, term.tailLevel().orElseThrow()));
        }

        double var(Portfolio portfolio) {
            return portfolio.measure(Expression.of(term));
        }

        double cvar(Portfolio portfolio) {
            return portfolio.measure(Expression.of(new Applied(new ConditionalValueAtRisk(level), term.argument())));
        }

        TailComparison.Tail tail(Portfolio portfolio, Optional<Scenarios> fresh) {
            return new TailComparison.Tail(
                    var(portfolio),
                    cvar(portfolio),
                    portfolio.measure(Expression.of(new Applied(new MaxLoss(), term.argument()))),
                    fresh.map(others -> OptionalDouble.of(var(Portfolio.of(others, portfolio.toArray()))))
                            .orElse(OptionalDouble.empty()));
        }
    }

    List<SearchRound> rounds() {
        Optional<Quantile> first = Quantile.firstOf(problem.terms());
        return stages.stream()
                .map(stage -> {
                    Portfolio at = portfolio(stage.values());
                    return new SearchRound(
                            stage.name(),
                            at.measure(problem.objective()),
                            first.map(quantile -> quantile.var(at)).orElse(Double.NaN),
                            first.map(quantile -> quantile.cvar(at)).orElse(Double.NaN));
                })
                .toList();
    }

    Optional<TailComparison> comparison() {
        if (reference.length == 0 || !(problem.objective() instanceof Expression objective)) {
            return Optional.empty();
        }
        Stream<Term> minimised = objective.terms().entrySet().stream()
                .filter(entry -> entry.getValue() < 0 == problem.maximizes())
                .map(Map.Entry::getKey);
        return Quantile.firstOf(minimised).map(quantile -> {
            Optional<Scenarios> fresh = problem.scenarios()
                    .sampling()
                    .filter(sampling -> quantile.term().argument().source() instanceof Argument.Own)
                    .map(sampling -> sampling.redraw().apply(sampling.seed() + FRESH_SEED));
            return new TailComparison(
                    quantile.term().text(),
                    quantile.level().level(),
                    quantile.tail(solution, fresh),
                    quantile.tail(portfolio(reference), fresh));
        });
    }

    private Portfolio portfolio(double[] values) {
        return solution.withPositions(
                Arrays.copyOf(values, problem.scenarios().instruments().count()));
    }
}
