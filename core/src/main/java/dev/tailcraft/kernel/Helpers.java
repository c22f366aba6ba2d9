package dev.tailcraft.kernel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads behind {@link Workers}. Waking one takes longer than many a job of the solver, so a thread that has
 * finished stays awake for a moment in case another job follows.
 */
final class Helpers {
    private static final long LINGER_NANOS = 1_000_000;
    private static final int SPINS_PER_YIELD = 256;
    private static final int MOST_LINGERING = Runtime.getRuntime().availableProcessors() - 1;

    private static final Executor POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "tailcraft-worker");
        thread.setDaemon(true);
        return thread;
    });

    private static final Queue<Runnable> HANDED_OVER = new ConcurrentLinkedQueue<>();
    /** The threads that are awake, less those that a job has been promised to. */
    private static final AtomicInteger LINGERING = new AtomicInteger();

    private Helpers() {}

    static void start(Runnable job) {
        if (takeOneLingering()) {
            HANDED_OVER.add(job);
        } else {
            POOL.execute(() -> serve(job));
        }
    }

    private static boolean takeOneLingering() {
        return LINGERING.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
    }

    private static void serve(Runnable first) {
        for (Runnable job = first; job != null; job = next()) {
            job.run();
        }
    }

    private static @Nullable Runnable next() {
        if (LINGERING.getAndUpdate(count -> Math.min(MOST_LINGERING, count + 1)) == MOST_LINGERING) {
            return null;
        }
        while (true) {
            boolean offered = spinUntil(() -> !HANDED_OVER.isEmpty());
            Runnable job = HANDED_OVER.poll();
            if (job != null || (!offered && takeOneLingering())) {
                return job;
            }
        }
    }

    /** Waits a moment for a condition without going to sleep, and says whether it came. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding only lets the JIT compiler have the core.
    static boolean spinUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        for (int spins = 1; !condition.getAsBoolean(); spins++) {
            if (spins % SPINS_PER_YIELD != 0) {
                Thread.onSpinWait();
            } else if (System.nanoTime() - start < LINGER_NANOS) {
                Thread.yield();
            } else {
                return false;
            }
        }
        return true;
    }
}
