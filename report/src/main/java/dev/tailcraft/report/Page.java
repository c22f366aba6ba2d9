package dev.tailcraft.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The HTML of a report. Every piece of its text passes through {@link #element}, which escapes it. */
final class Page {
    private static final int MOST_ROWS = 500;
    private static final int LONGEST_LISTING = 100_000;
    /** The browser itself refuses any request that the page might make. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private final List<Chart> charts = new ArrayList<>();

    Page(Report report) {
        element("title", "", report.title());
        html.append("<style>\n").append(resource("report.css")).append("</style>\n</head>\n<body>\n<main>\n");
        element("h1", "", report.title());
        paragraphs("answer", report.answer());
        paragraphs("warnings", report.warnings());
        report.blocks().forEach(this::block);
        html.append("</main>\n");
        if (!charts.isEmpty()) {
            html.append("<script type=\"application/json\" id=\"charts\">")
                    .append(ChartJson.of(charts))
                    .append("</script>\n<script>")
                    .append(resource("echarts/echarts.common.min.js"))
                    .append("</script>\n<script>\n")
                    .append(resource("charts.js"))
                    .append("</script>\n");
        }
        html.append("</body>\n</html>\n");
    }

    private void paragraphs(String kind, List<String> lines) {
        if (!lines.isEmpty()) {
            html.append("<div class=\"").append(kind).append("\">\n");
            lines.forEach(line -> element("p", "", line));
            html.append("</div>\n");
        }
    }

    private void block(Block block) {
        html.append(block instanceof Chart ? "<section class=\"figure\">\n" : "<section>\n");
        if (!block.title().isEmpty()) {
            element("h2", "", block.title());
        }
        if (block instanceof Chart chart) {
            caption(chart.caption());
            html.append("<div class=\"chart\" role=\"img\"><noscript>Charts need JavaScript.</noscript></div>\n");
            charts.add(chart);
        } else if (block instanceof Block.Table table) {
            caption(table.caption());
            table(table.columns());
        } else if (block instanceof Block.Listing listing) {
            String text = listing.text();
            element("pre", "", text.length() > LONGEST_LISTING ? text.substring(0, LONGEST_LISTING) + "\n[cut]" : text);
        }
        html.append("</section>\n");
    }

    private void caption(String text) {
        if (!text.isEmpty()) {
            element("p", "caption", text);
        }
    }

    private void table(List<Block.Column> columns) {
        int rows =
                columns.stream().mapToInt(column -> column.cells().size()).min().orElse(0);
        html.append("<div class=\"table\"><table>\n<thead><tr>");
        columns.forEach(column -> element("th", column.numeric() ? "n" : "", column.heading()));
        html.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < Math.min(rows, MOST_ROWS); row++) {
            html.append("<tr>");
            for (Block.Column column : columns) {
                element("td", column.numeric() ? "n" : "", column.cells().get(row));
            }
            html.append("</tr>\n");
        }
        html.append("</tbody>\n</table></div>\n");
        caption(rows > MOST_ROWS ? "These are the first " + MOST_ROWS + " of " + rows + " rows." : "");
    }

    private void element(String tag, String kind, String text) {
        html.append('<').append(tag).append(kind.isEmpty() ? ">" : " class=\"" + kind + "\">");
        html.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        html.append("</").append(tag).append('>');
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
