package dev.tailcraft.cli.output;

import java.util.Map;

/** What a command found, for a person and for a program. */
public record Result(String text, Map<String, ?> json, int exitCode) {
    /** A result that exits with 0. */
    public static Result of(String text, Map<String, ?> json) {
        return new Result(text, json, 0);
    }
}
