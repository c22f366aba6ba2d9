package dev.tailcraft.cli;

import dev.tailcraft.analysis.Progress;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A line on standard error that shows long work going on: the time so far, and a bar if the steps are counted. It is
 * drawn only once {@link #start}ed, and is wiped before anything else is printed.
 */
final class ProgressBar implements Progress {
    private static final int WIDTH = 24;
    private static final long FIRST_MILLIS = 1000;
    private static final long FRAME_MILLIS = 200;

    private final PrintWriter err;
    private int done;
    private int total;
    private int drawn;
    private boolean stopped;

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    /** Draws in the background, after a wait that quick work does not outlast. */
    void start() {
        Thread painter = new Thread("tailcraft-progress") {
            @Override
            public void run() {
                long start = System.nanoTime();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_MILLIS));
                while (draw(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start))) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FRAME_MILLIS));
                }
            }
        };
        painter.setDaemon(true);
        painter.start();
    }

    @Override
    public synchronized void report(int done, int total) {
        this.done = done;
        this.total = total;
    }

    /** Whether it is still running. */
    synchronized boolean draw(long seconds) {
        if (stopped) {
            return false;
        }
        int filled = total > 0 ? (int) ((long) WIDTH * done / total) : 0;
        String line = done < total
                ? "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total
                : "Working";
        line += ", " + seconds + " s";
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        err.flush();
        drawn = Math.max(drawn, line.length());
        return true;
    }

    /** Prints a line of its own, in the bar's place. */
    synchronized void println(String line) {
        wipe();
        err.println(line);
    }

    synchronized void stop() {
        stopped = true;
        wipe();
    }

    private void wipe() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}
