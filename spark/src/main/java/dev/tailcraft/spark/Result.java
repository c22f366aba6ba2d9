package dev.tailcraft.spark;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tailcraft.ConstraintResult;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.Status;
import dev.tailcraft.credit.Sampler;
import dev.tailcraft.input.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a job's JSON object, under the names that the command uses on one machine. Spark supplies Jackson. */
final class Result {
    /** A figure this much smaller than its twin is zero but for rounding. */
    private static final double NOISE = 1e-11;

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private int exitCode;

    Result withSolution(Problem problem, SparkSolution solution) {
        Status status = solution.status();
        boolean found = status.hasPositions();
        exitCode = found ? 0 : status == Status.UNKNOWN ? 4 : 3;
        json.put("status", spelling(status))
                .put("objective", found ? number(solution.objective()) : null)
                .put("bound", found ? number(solution.bound()) : null);
        put("positions", found ? solution.positions() : Map.of());
        put("measures", Map.of());
        ArrayNode constraints = json.putArray("constraints");
        for (ConstraintResult result : found ? solution.constraints() : List.<ConstraintResult>of()) {
            constraints
                    .addObject()
                    .put("name", result.name())
                    .put("value", number(result.value()))
                    .put("shadow_price", number(result.shadowPrice()))
                    .put("lower", number(result.least()))
                    .put("upper", number(result.most()))
                    .put("binding", result.binding());
        }
        json.put("budget", problem.budget().toString())
                .put("bounds", problem.bounds().toString());
        solution.explanation().ifPresent(text -> json.put("explanation", text));
        if (status == Status.INFEASIBLE) {
            solution.conflict().forEach(json.putArray("conflict")::add);
            json.put("nearest_reachable", number(solution.nearestReachable().orElse(Double.NaN)));
        } else if (status == Status.UNBOUNDED) {
            put("direction", solution.direction());
        }
        return this;
    }

    Result withMeasures(SparkPortfolio portfolio, Map<String, Quantity> figures) {
        put("measures", portfolio.measure(figures));
        return this;
    }

    Result withSampling(Sampler sampler, SparkPortfolio portfolio, Map<String, Quantity> figures) {
        ObjectNode errors = json.putObject("standard_errors");
        figures.forEach((name, figure) ->
                errors.put(name, number(portfolio.standardError(figure).orElse(Double.NaN))));
        json.put("sampling", spelling(sampler));
        return this;
    }

    Result withTailSizes(SparkPortfolio portfolio, Map<String, Quantity> figures) {
        figures.values().stream()
                .flatMap(figure -> figure.tailLevels().stream())
                .distinct()
                .forEach(level -> json.withObjectProperty("effective_tail_scenarios")
                        .put(Wording.number(level), number(portfolio.effectiveTailSize(level))));
        return this;
    }

    Result withChange(SparkPortfolio before, SparkPortfolio after, Map<String, Quantity> figures) {
        Map<String, Double> old = before.measure(figures);
        put("before", old);
        ObjectNode reductions = json.putObject("reduction_percent");
        after.measure(figures).forEach((name, fresh) -> {
            double was = old.getOrDefault(name, Double.NaN);
            reductions.put(
                    name,
                    Math.abs(was) <= NOISE * Math.abs(fresh) ? null : number(100 * (was - fresh) / Math.abs(was)));
        });
        ObjectNode trades = json.putObject("trades");
        Map<String, Double> held = before.positions();
        after.positions().forEach((name, position) -> trades.put(name, position - held.getOrDefault(name, 0.0)));
        return this;
    }

    Result withBreakdown(SparkPortfolio.Breakdown breakdown) {
        json.put("total", number(breakdown.total()));
        for (SparkPortfolio.Part part : breakdown.parts()) {
            json.withObjectProperty("contributions").put(part.name(), number(part.contribution()));
            json.withObjectProperty("exposures").put(part.name(), number(part.exposure()));
            json.withObjectProperty("marginals").put(part.name(), number(part.marginal()));
        }
        json.put("remainder", number(breakdown.remainder()));
        return this;
    }

    Result withSeconds(double read, double solve) {
        json.putObject("seconds").put("read", read).put("solve", solve);
        return this;
    }

    Result withCost(SparkScenarios scenarios) {
        Traffic traffic = scenarios.traffic();
        json.put("scenarios", scenarios.count())
                .put("instruments", scenarios.instruments().count())
                .putObject("traffic")
                .put("passes", traffic.passes())
                .put("sample_passes", traffic.samplePasses())
                .put("bytes_to_executors", traffic.bytesToExecutors())
                .put("bytes_between_executors", traffic.bytesBetweenExecutors())
                .put("bytes_to_driver", traffic.bytesToDriver());
        return this;
    }

    int exitCode() {
        return exitCode;
    }

    /** In ASCII, which reads the same in any encoding. */
    String text() {
        try {
            return JsonMapper.builder()
                    .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .build()
                    .writerWithDefaultPrettyPrinter()
                    .writeValueAsString(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(String field, Map<String, Double> values) {
        ObjectNode object = json.putObject(field);
        values.forEach((name, value) -> object.put(name, number(value)));
    }

    /** JSON has no number that is undefined or infinite. */
    private static @Nullable Double number(double value) {
        return Double.isFinite(value) ? value + 0.0 : null;
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
