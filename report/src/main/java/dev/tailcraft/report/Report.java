package dev.tailcraft.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * A result as one HTML file that needs no network and prints well. It opens with the answer. Immutable.
 *
 * <pre>{@code
 * String page = Report.of("Least CVaR", List.of("CVaR falls by a third."))
 *         .with(LossCharts.of(Map.of("after", solution.portfolio()), 0.95, "USD").all())
 *         .html();
 * }</pre>
 *
 * @param answer a few plain sentences, the most important first
 * @param warnings what the reader should know before relying on the answer
 */
public record Report(String title, List<String> answer, List<String> warnings, List<Block> blocks) {
    /** Copies the lists. */
    public Report {
        answer = List.copyOf(answer);
        warnings = List.copyOf(warnings);
        blocks = List.copyOf(blocks);
    }

    /** A report with its answer alone. */
    public static Report of(String title, List<String> answer) {
        return new Report(title, answer, List.of(), List.of());
    }

    /** With further blocks at the end. */
    public Report with(Block... more) {
        return with(List.of(more));
    }

    /** With further blocks at the end. */
    public Report with(List<? extends Block> more) {
        return new Report(
                title,
                answer,
                warnings,
                Stream.<Block>concat(blocks.stream(), more.stream()).toList());
    }

    /** With further warnings. */
    public Report warning(List<String> more) {
        return new Report(
                title, answer, Stream.concat(warnings.stream(), more.stream()).toList(), blocks);
    }

    /** The page, to be saved as UTF-8. Long tables are cut and dense lines are thinned, so it stays small. */
    public String html() {
        return new Page(this).toString();
    }
}
