import org.jspecify.annotations.NullMarked;

/** SCIP, through OR-Tools, as the core's solver for {@code Method.EXACT}. It exports nothing. */
@NullMarked
@SuppressWarnings("requires-automatic") // OR-Tools declares no module.
module dev.tailcraft.mip {
    requires dev.tailcraft.core;
    requires ortools.java;

    provides dev.tailcraft.exact.IntegerSolver with
            dev.tailcraft.mip.Scip;
}
