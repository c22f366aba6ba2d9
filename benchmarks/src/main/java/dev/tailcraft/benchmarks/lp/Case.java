package dev.tailcraft.benchmarks.lp;

import dev.tailcraft.Bounds;
import dev.tailcraft.Problem;
import dev.tailcraft.input.Notes;
import dev.tailcraft.io.TableReader;
import dev.tailcraft.io.option.ReadOptions;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.ScenarioBuilder;
import dev.tailcraft.scenario.Scenarios;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What to solve, written {@code FILE.npy[,key=value...]}. The keys are {@code task} (cvar, cdar, mad or caps), {@code
 * level}, {@code lower}, {@code upper}, and {@code rows} and {@code columns} to take a corner of the loss matrix.
 */
record Case(String text, Path file, Map<String, String> keys) {
    /** The settings of the standard cases that differ from level 0.95 and bounds 0:0.2. */
    private static final Map<String, Map<String, String>> STANDARD = Map.of(
            "credit-20k-86.npy", Map.of("level", "0.99"),
            "credit-10k-3000.npy", Map.of("level", "0.99"),
            "longshort-20k-200.npy", Map.of("lower", "-0.2"));

    static Case parse(String text) {
        List<String> parts = List.of(text.split(",", -1));
        Path file = Path.of(parts.get(0));
        Map<String, String> keys = new HashMap<>(STANDARD.getOrDefault(String.valueOf(file.getFileName()), Map.of()));
        for (String part : parts.subList(1, parts.size())) {
            keys.put(part.substring(0, part.indexOf('=')), part.substring(part.indexOf('=') + 1));
        }
        return new Case(text, file, keys);
    }

    Scenarios load() {
        Scenarios all = TableReader.of(ReadOptions.DEFAULTS, Notes.IGNORE).losses(file);
        int rows = (int) number("rows", all.count());
        int columns = (int) number("columns", all.instruments().count());
        if (rows == all.count() && columns == all.instruments().count()) {
            return all;
        }
        ScenarioBuilder corner = Scenarios.builder(Instruments.numbered(columns));
        for (int j = 0; j < rows; j++) {
            corner.add(Arrays.copyOf(all.row(j), columns));
        }
        return corner.build();
    }

    Problem problem(Scenarios scenarios) {
        return task().problem(scenarios, number("level", 0.95), bounds());
    }

    SparseLp textbook(Scenarios scenarios) {
        return task().textbook(scenarios, number("level", 0.95), bounds());
    }

    private Task task() {
        return Task.valueOf(keys.getOrDefault("task", "cvar").toUpperCase(Locale.ROOT));
    }

    private Bounds bounds() {
        return new Bounds(number("lower", 0), number("upper", 0.2));
    }

    private double number(String key, double otherwise) {
        String given = keys.get(key);
        return given == null ? otherwise : Double.parseDouble(given);
    }

    @Override
    public String toString() {
        return text.substring(file.toString().length()
                        - String.valueOf(file.getFileName()).length())
                .replace(".npy", "");
    }
}
