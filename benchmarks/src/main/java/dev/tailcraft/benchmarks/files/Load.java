package dev.tailcraft.benchmarks.files;

import dev.tailcraft.benchmarks.Timing;
import dev.tailcraft.input.Notes;
import dev.tailcraft.io.TableReader;
import dev.tailcraft.io.option.ReadOptions;
import dev.tailcraft.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Loads one file in a fresh JVM, and prints the seconds, the peak resident megabytes (Linux) and the cells' sum. */
public final class Load {
    private Load() {}

    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Scenarios scenarios = TableReader.of(ReadOptions.DEFAULTS, Notes.IGNORE).losses(Path.of(args[0]));
        double seconds = (System.nanoTime() - start) / 1e9;
        double sum = Arrays.stream(scenarios.meanLosses()).sum() * scenarios.count();
        System.out.println(seconds + " " + Timing.peakMegabytes() + " " + sum);
    }
}
