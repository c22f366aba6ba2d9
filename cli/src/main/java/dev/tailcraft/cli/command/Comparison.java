package dev.tailcraft.cli.command;

import dev.tailcraft.cli.output.Grid;
import dev.tailcraft.cli.output.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/** The same figures before and after a change of positions. */
record Comparison(Figures before, Figures after) {
    void addTo(Map<String, Object> json) {
        after.addTo(json);
        json.put("before", before.values());
        json.put("reduction_percent", reductions());
    }

    String text(String beforeHeading) {
        Grid grid = before.addTo(new Grid().texts("measure", after.names()), beforeHeading);
        return after.addTo(grid, "after")
                .numbers(
                        "reduction",
                        reductions().values().stream()
                                .map(percent -> Double.isFinite(percent) ? Text.fixed(percent, 1) + "%" : "")
                                .toList())
                .toString();
    }

    /** In percent of the size before. There is none where that was zero but for rounding. */
    private Map<String, Double> reductions() {
        Map<String, Double> reductions = new LinkedHashMap<>();
        before.values().forEach((name, old) -> {
            double fresh = after.values().getOrDefault(name, Double.NaN);
            boolean defined = Math.abs(old) > 1e-9 * Math.abs(fresh);
            reductions.put(name, defined ? 100 * (old - fresh) / Math.abs(old) : Double.NaN);
        });
        return reductions;
    }
}
