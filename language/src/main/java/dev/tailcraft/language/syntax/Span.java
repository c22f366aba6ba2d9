package dev.tailcraft.language.syntax;

import dev.tailcraft.input.InputException;
import java.util.function.Supplier;

/** A stretch of an expression's text, from {@code start} up to {@code end}. */
public record Span(String source, int start, int end) {
    private static final int SHOWN_AROUND = 60;

    /** The stretch as it was typed. */
    public String text() {
        return source.substring(start, end);
    }

    Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** An error whose message is followed by the expression, with this stretch marked. */
    public InputException error(String message) {
        int from = Math.max(0, start - SHOWN_AROUND);
        int to = Math.min(source.length(), start + SHOWN_AROUND);
        String before = (from > 0 ? "..." : "") + source.substring(from, start);
        String line = before + source.substring(start, to) + (to < source.length() ? "..." : "");
        String carets = "^".repeat(Math.max(1, Math.min(end, to) - start));
        return new InputException(
                message + "\n  " + line.replaceAll("\\p{Cntrl}", " ") + "\n  " + " ".repeat(before.length()) + carets);
    }

    /** Runs a step that knows nothing of the text, and marks this stretch if it refuses its input. */
    public <T> T marking(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }
}
