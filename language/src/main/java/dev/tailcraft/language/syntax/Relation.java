package dev.tailcraft.language.syntax;

/** How the two sides of a comparison stand to each other. */
public enum Relation {
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    GREATER;

    public boolean holds(double left, double right) {
        return switch (this) {
            case LESS -> left < right;
            case AT_MOST -> left <= right;
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
            case AT_LEAST -> left >= right;
            case GREATER -> left > right;
        };
    }

    /** The same statement with its sides swapped. */
    public Relation mirrored() {
        return switch (this) {
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case AT_LEAST -> AT_MOST;
            case GREATER -> LESS;
            case EQUAL, UNEQUAL -> this;
        };
    }
}
