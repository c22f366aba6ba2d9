package dev.tailcraft.credit;

/** What becomes of the chance that a rating is withdrawn, a transition matrix's column {@code NR}. */
public enum NotRated {
    /** It is spread over all other states in proportion: a withdrawal says nothing about credit quality. */
    PROPORTIONAL,
    /** The obligor keeps its rating. */
    STAY,
    /** The obligor defaults. */
    DEFAULT
}
