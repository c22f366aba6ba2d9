package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Quantity;
import dev.tailcraft.SamplingError;
import dev.tailcraft.Solution;
import dev.tailcraft.cli.output.Grid;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures of one portfolio under their text, with standard errors if its scenarios were drawn at random. */
record Figures(Map<String, Double> values, Map<String, Double> errors) {
    static Figures of(Portfolio portfolio, Map<String, Quantity> quantities) {
        Map<String, Double> values = new LinkedHashMap<>();
        quantities.forEach((text, quantity) -> values.put(text, portfolio.measure(quantity)));
        return new Figures(values, Map.of());
    }

    static Figures withErrors(Portfolio portfolio, Map<String, Quantity> quantities) {
        return withErrors(portfolio, SamplingError.of(portfolio), quantities);
    }

    static Figures withErrors(Solution solution, Map<String, Quantity> quantities) {
        return withErrors(solution.portfolio(), SamplingError.of(solution), quantities);
    }

    private static Figures withErrors(Portfolio portfolio, SamplingError sampling, Map<String, Quantity> quantities) {
        Map<String, Double> errors = new LinkedHashMap<>();
        if (portfolio.scenarios().sampling().isPresent()) {
            quantities.forEach((text, quantity) ->
                    errors.put(text, sampling.standardError(quantity).orElse(Double.NaN)));
        }
        return new Figures(of(portfolio, quantities).values, errors);
    }

    double value(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    List<String> names() {
        return List.copyOf(values.keySet());
    }

    void addTo(Map<String, Object> json) {
        json.put("measures", values);
        if (!errors.isEmpty()) {
            json.put("standard_errors", errors);
        }
    }

    /** Adds a column of the values, and one of their standard errors if there are any. */
    Grid addTo(Grid grid, String heading) {
        return grid.numbers(heading, values.values().stream().map(Text::figure).toList())
                .numbers(
                        "standard error",
                        errors.values().stream()
                                .map(error -> Text.rough(error, 2))
                                .toList());
    }

    static double[] toArray(Map<String, Double> figures) {
        return figures.values().stream().mapToDouble(figure -> figure).toArray();
    }

    /** The size of a set of scenarios, in words. */
    static String size(Scenarios scenarios) {
        return Text.count(scenarios.count(), "scenario") + " of "
                + Text.count(scenarios.instruments().count(), "instrument");
    }

    /** Whether the current holdings are given, and not assumed to be equal weights. */
    static boolean isHeld(Scenarios scenarios) {
        return scenarios.instruments().hasColumn(Instruments.POSITION);
    }
}
