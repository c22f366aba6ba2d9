package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Quantity;
import dev.tailcraft.TailSample;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Notes;
import dev.tailcraft.input.Wording;
import dev.tailcraft.language.Study;
import dev.tailcraft.scenario.Scenarios;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How scenarios were drawn, and how many of them count in each tail. Empty for a plain table of scenarios. */
record Evidence(Optional<String> sampler, Map<Double, TailSample> tails) {
    static Evidence of(Study study, Portfolio portfolio, Collection<Quantity> quantities) {
        Scenarios scenarios = portfolio.scenarios();
        Map<Double, TailSample> tails = new LinkedHashMap<>();
        if (scenarios.sampling().isPresent() || scenarios.likelihoodRatios().isPresent()) {
            for (Quantity quantity : quantities) {
                for (Double level : quantity.tailLevels()) {
                    tails.computeIfAbsent(level, key -> TailSample.of(portfolio, key));
                }
            }
        }
        Optional<String> sampler = study.simulation()
                .map(simulation ->
                        simulation.sampler().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return new Evidence(sampler, tails);
    }

    void warnIfThin(List<Double> optimisedLevels, Notes notes) {
        tails.forEach((level, tail) -> {
            if (optimisedLevels.contains(level)) {
                tail.warnIfThin(notes);
            }
        });
    }

    void addTo(Map<String, Object> json) {
        sampler.ifPresent(name -> json.put("sampling", name));
        if (!tails.isEmpty()) {
            Map<String, Double> sizes = new LinkedHashMap<>();
            tails.forEach((level, tail) -> sizes.put(Wording.number(level), tail.effectiveSize()));
            json.put("effective_tail_scenarios", sizes);
        }
    }

    String text() {
        List<String> sizes = tails.entrySet().stream()
                .map(tail -> Text.fixed(tail.getValue().effectiveSize(), 0) + " at " + Wording.number(tail.getKey()))
                .toList();
        return sampler.map(name -> "Sampling: " + name + ". ").orElse("")
                + (sizes.isEmpty() ? "" : "Effective scenarios in the tail: " + Wording.list(sizes) + ".");
    }
}
