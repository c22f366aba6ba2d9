package dev.tailcraft.cli.output;

import dev.tailcraft.report.Block;
import dev.tailcraft.report.Report;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a command found, for a person and for a program.
 *
 * @param report made only if one is asked for
 */
public record Result(String text, Map<String, ?> json, int exitCode, Supplier<Report> report) {
    /** A result whose report is its text: the first paragraph as the answer, and the rest as it stands. */
    public Result(String text, Map<String, ?> json, int exitCode) {
        this(text, json, exitCode, () -> plain(text));
    }

    /** A result that exits with 0. */
    public static Result of(String text, Map<String, ?> json) {
        return new Result(text, json, 0);
    }

    /** With a report of its own. */
    public Result reported(Supplier<Report> own) {
        return new Result(text, json, exitCode, own);
    }

    private static Report plain(String text) {
        String[] parts = text.split("\n\n", 2);
        return Report.of("Result", parts[0].lines().toList())
                .with(parts.length > 1 ? List.of(new Block.Listing("", parts[1])) : List.of());
    }
}
