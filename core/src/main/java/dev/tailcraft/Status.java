package dev.tailcraft;

/** How a solve ended. */
public enum Status {
    /** Proved best: the bound meets the objective within the tolerance. */
    OPTIMAL,
    /** The positions meet every constraint, but are not proved best. */
    FEASIBLE,
    /** Proved: no positions meet the constraints. */
    INFEASIBLE,
    /** Proved: the objective improves without limit. */
    UNBOUNDED,
    /** Stopped with no feasible positions and no proof. */
    UNKNOWN;

    /** Whether a solution with this status has positions. */
    public boolean hasPositions() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
