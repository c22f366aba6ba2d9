package dev.tailcraft.analysis;

/** Hears how far long work has come. Calls may come from any thread, but one at a time. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (done, total) -> {};

    /** Says that {@code done} of {@code total} steps are finished. */
    void report(int done, int total);
}
