package dev.tailcraft.mip;

import com.google.ortools.Loader;
import dev.tailcraft.exact.IntegerSolver;
import dev.tailcraft.form.LinearModel;
import java.util.Map;

/** SCIP, on one thread. Its native code is loaded by the first solve. */
public final class Scip implements IntegerSolver {
    /** For the service loader. */
    public Scip() {}

    @Override
    public Answer solve(LinearModel model, Map<Integer, Double> start, Limits limits) {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError e) {
            throw new Unavailable(
                    "SCIP's native library does not load on this machine; it is unpacked into the folder for temporary"
                            + " files, which must be writable",
                    e);
        }
        try (ScipRun run = new ScipRun(model)) {
            return run.solve(start, limits);
        }
    }
}
