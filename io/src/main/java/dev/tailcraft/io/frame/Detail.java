package dev.tailcraft.io.frame;

/** What a reader is to keep of a table. */
public enum Detail {
    /** A table of numbers that may be huge and may lack a header. Only columns of words and dates keep their text. */
    MATRIX,
    /** A table with a header, whose rows describe things. Every cell keeps its text. */
    RECORDS
}
