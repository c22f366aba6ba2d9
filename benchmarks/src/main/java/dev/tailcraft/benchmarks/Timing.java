package dev.tailcraft.benchmarks;

import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Warm timings, and the memory that the process has used. */
public final class Timing {
    private static final long WARM_UP_NANOS = 10_000_000_000L;
    private static final long MEASURE_NANOS = 2_000_000_000L;

    private Timing() {}

    /** The median seconds of at least five runs, after ten seconds of warming up. */
    public static double warm(Runnable work) {
        return inTurns(work)[0];
    }

    /** The same for several jobs. They take turns, so that a slow spell of the machine hits them alike. */
    public static double[] inTurns(Runnable... jobs) {
        for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; ) {
            Arrays.stream(jobs).forEach(Runnable::run);
        }
        List<double[]> rounds = new ArrayList<>();
        for (long end = System.nanoTime() + jobs.length * MEASURE_NANOS;
                System.nanoTime() < end || rounds.size() < 5; ) {
            rounds.add(Arrays.stream(jobs).mapToDouble(Timing::once).toArray());
        }
        return IntStream.range(0, jobs.length)
                .mapToDouble(job -> rounds.stream()
                        .mapToDouble(round -> round[job])
                        .sorted()
                        .toArray()[rounds.size() / 2])
                .toArray();
    }

    public static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Solves, and insists on a proof. A fresh view of the scenarios keeps one run from helping the next. */
    public static Solution solve(Problem problem) {
        Scenarios fresh = problem.scenarios().withThreads(problem.scenarios().threads());
        Solution solution = problem.withScenarios(fresh).solve();
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalStateException(
                    "Tailcraft ended with " + solution.status() + ": " + solution.explanation());
        }
        return solution;
    }

    /** The most resident memory of this process so far, in megabytes, as Linux reports it. */
    public static long peakMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000)
                .sum();
    }
}
