package dev.tailcraft.cli.command;

import dev.tailcraft.cli.output.Grid;
import dev.tailcraft.cli.output.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The same figures before and after a change of positions. */
record Comparison(Figures before, Figures after) {
    /** A figure this much smaller than its twin is zero but for rounding. */
    private static final double NOISE = 1e-11;

    void addTo(Map<String, Object> json) {
        Map<String, Double> reductions = new LinkedHashMap<>();
        after.names().forEach(name -> reductions.put(name, -percentChange(name)));
        after.addTo(json);
        json.put("before", before.values());
        json.put("reduction_percent", reductions);
    }

    Grid grid(String beforeHeading) {
        List<String> names = after.names();
        Grid grid = cleaned(before, after).addTo(new Grid().texts("measure", names), beforeHeading);
        return cleaned(after, before)
                .addTo(grid, "after")
                .numbers(
                        "change",
                        names.stream()
                                .map(name -> Text.percent(percentChange(name)))
                                .toList());
    }

    private double percentChange(String name) {
        double old = before.value(name);
        double fresh = after.value(name);
        return isNoise(old, fresh) ? Double.NaN : 100 * (fresh - old) / Math.abs(old);
    }

    private static Figures cleaned(Figures figures, Figures twins) {
        Map<String, Double> values = new LinkedHashMap<>(figures.values());
        values.replaceAll((name, value) -> isNoise(value, twins.value(name)) ? 0 : value);
        return new Figures(values, figures.errors());
    }

    private static boolean isNoise(double figure, double twin) {
        return Double.isFinite(twin) && Math.abs(figure) <= NOISE * Math.abs(twin);
    }
}
