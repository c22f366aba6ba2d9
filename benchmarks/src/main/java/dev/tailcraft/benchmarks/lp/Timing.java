package dev.tailcraft.benchmarks.lp;

import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Warm timings. */
final class Timing {
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final long MEASURE_NANOS = 1_000_000_000L;

    private Timing() {}

    /** The median seconds of at least five runs, after three seconds of warming up. */
    static double warm(Runnable work) {
        for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; ) {
            work.run();
        }
        List<Double> seconds = new ArrayList<>();
        for (long end = System.nanoTime() + MEASURE_NANOS; System.nanoTime() < end || seconds.size() < 5; ) {
            seconds.add(once(work));
        }
        Collections.sort(seconds);
        return seconds.get(seconds.size() / 2);
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Solves, and insists on a proof. */
    static Solution solve(Problem problem) {
        Solution solution = problem.solve();
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalStateException("Tailcraft ended with " + solution);
        }
        return solution;
    }
}
