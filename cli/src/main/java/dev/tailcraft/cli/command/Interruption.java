package dev.tailcraft.cli.command;

import java.util.function.Supplier;

/** Lets Ctrl-C stop a solve as its time limit would, so that the best positions so far are still reported. */
public final class Interruption extends Thread {
    private static final long MILLIS_TO_REPORT = 20_000;

    private static volatile boolean happened;

    private final Thread solver = Thread.currentThread();
    private final Object lock = new Object();
    private boolean solving = true;

    private Interruption() {}

    /** Does work that ends early, with a result, when its thread is interrupted. */
    static <T> T stopping(Supplier<T> work) {
        Interruption hook = new Interruption();
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.get();
        } finally {
            hook.withdraw();
        }
    }

    /** Ends the process. After an interruption it is ending already, and only waits to be told its code. */
    public static void exit(int code) {
        if (happened) {
            Runtime.getRuntime().halt(code);
        }
        System.exit(code);
    }

    @Override
    public void run() {
        synchronized (lock) {
            if (solving) {
                solver.interrupt();
            }
        }
        try {
            solver.join(MILLIS_TO_REPORT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void withdraw() {
        synchronized (lock) {
            solving = false;
        }
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException shuttingDown) {
            happened = true;
            // A thread that is still marked as interrupted cannot write files.
            Thread.interrupted();
        }
    }
}
