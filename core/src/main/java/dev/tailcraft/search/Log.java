package dev.tailcraft.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best feasible point so far, and the steps that led to it. */
final class Log {
    private final List<Entry> entries = new ArrayList<>();
    private String stage = "start";
    private @Nullable Trial best;
    private @Nullable Trial nearest;

    /** A feasible point that beat all before it. */
    record Entry(String stage, double objective, double[] values) {}

    /** Names the work that follows. */
    void begin(String name) {
        stage = name;
    }

    Trial note(Trial trial) {
        if (trial.whole()) {
            nearest = nearest == null ? trial : nearest.or(trial);
        }
        if (trial.isFeasible() && (best == null || trial.objective() < best.objective())) {
            best = trial;
            add(new Entry(stage, trial.objective(), trial.x()));
        }
        return trial;
    }

    /** Takes over what another log did better. */
    void merge(Log other) {
        if (other.nearest != null) {
            nearest = nearest == null ? other.nearest : nearest.or(other.nearest);
        }
        if (other.best != null && (best == null || other.best.objective() < best.objective())) {
            other.entries.stream()
                    .filter(entry -> best == null || entry.objective() < best.objective())
                    .forEach(this::add);
            best = other.best;
        }
    }

    /** A stage shows only its last improvement. */
    private void add(Entry entry) {
        if (!entries.isEmpty() && entries.get(entries.size() - 1).stage().equals(entry.stage())) {
            entries.remove(entries.size() - 1);
        }
        entries.add(entry);
    }

    @Nullable
    Trial best() {
        return best;
    }

    /** The best point in whole lots, feasible or not. */
    @Nullable
    Trial nearest() {
        return best != null ? best : nearest;
    }

    List<Entry> entries() {
        return entries;
    }
}
