package dev.tailcraft;

/** How to solve a problem that is not convex. A convex problem is solved exactly, whichever is chosen. */
public enum Method {
    /** {@link #SEARCH}, and then {@link #EXACT} if the problem is small and that method is installed. The default. */
    AUTO,
    /**
     * Local search over the discarded scenarios, the instruments held and the lots. It runs the next three too and keeps
     * the best; on a large problem, only if there is a time limit or one of their settings is changed.
     */
    SEARCH,
    /** Algorithm A1 of Larsen, Mausser and Uryasev: each round minimises the mean of the kept losses beyond VaR. */
    A1,
    /** Their algorithm A2: each round minimises the CVaR of the kept scenarios that matches the present VaR. */
    A2,
    /** Discards the whole tail of the first portfolio, and minimises the worst of the other losses. */
    ONE_STEP,
    /** Branch and bound from the search's answer, until there is a proof. It needs the module {@code tailcraft-mip}. */
    EXACT
}
