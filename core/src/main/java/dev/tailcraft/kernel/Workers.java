package dev.tailcraft.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on up to {@code threads} threads, the caller's among them. Callers cut their work into tasks by
 * its size alone and combine results in task order, so no result depends on the thread count.
 */
public record Workers(int threads) {
    /** The calling thread alone. */
    public static final Workers ONE = new Workers(1);

    /** One thread for each processor. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Runs tasks {@code 0} to {@code count - 1} and waits for them. Of several failures, throws the first task's. */
    public void forEach(int count, IntConsumer task) {
        int helpers = Math.min(threads, count) - 1;
        if (helpers <= 0) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        Job job = new Job(count, task);
        for (int i = 0; i < helpers; i++) {
            Helpers.start(job);
        }
        job.run();
        job.await();
    }

    private static final class Job implements Runnable {
        private final int count;
        private final IntConsumer task;
        private final Thread owner = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile int firstFailed = Integer.MAX_VALUE;
        private volatile @Nullable Throwable failure;

        Job(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (i < firstFailed) {
                        task.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    fail(i, e);
                }
                if (done.incrementAndGet() == count && !Thread.currentThread().equals(owner)) {
                    LockSupport.unpark(owner);
                }
            }
        }

        private synchronized void fail(int index, Throwable cause) {
            if (index < firstFailed) {
                firstFailed = index;
                failure = cause;
            }
        }

        void await() {
            Helpers.spinUntil(() -> done.get() == count);
            while (done.get() < count) {
                LockSupport.park(this);
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
