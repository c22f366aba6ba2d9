package dev.tailcraft;

/** The positions that a count includes. */
public enum Side {
    /** Long and short positions. */
    BOTH,
    /** Positive positions. */
    LONG,
    /** Negative positions. */
    SHORT
}
