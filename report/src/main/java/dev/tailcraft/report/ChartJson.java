package dev.tailcraft.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.tailcraft.input.Wording;
import dev.tailcraft.report.Chart.Point;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The charts as the JSON that the page's script reads. */
final class ChartJson {
    /** More than a chart has pixels across. */
    private static final int MOST_POINTS = 2000;

    private static final int DIGITS = 7;
    private static final Set<Chart.Style> WHOLE = Set.of(Chart.Style.BARS, Chart.Style.SYMBOLS, Chart.Style.DOTS);

    private final JsonGenerator json;

    private ChartJson(JsonGenerator json) {
        this.json = json;
    }

    /** It has no {@code <}, so no name can end the script element that holds it. */
    static String of(List<Chart> charts) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartArray();
            for (Chart chart : charts) {
                new ChartJson(json).chart(chart);
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void chart(Chart chart) throws IOException {
        json.writeStartObject();
        json.writeStringField("title", chart.title());
        axis("x", chart.x());
        axis("y", chart.y());
        json.writeArrayFieldStart("series");
        for (Chart.Series series : chart.series()) {
            series(series);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void axis(String field, Chart.Axis axis) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("title", axis.title());
        json.writeStringField("scale", axis.scale().name());
        json.writeFieldName("names");
        json.writeArray(axis.names().toArray(String[]::new), 0, axis.names().size());
        json.writeEndObject();
    }

    private void series(Chart.Series series) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", series.name());
        json.writeStringField("style", series.style().name());
        json.writeArrayFieldStart("points");
        for (Point point : WHOLE.contains(series.style()) ? series.points() : thinned(series.points())) {
            triple(point.x(), point.y(), point.label());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("marks");
        for (Chart.Mark mark : series.marks()) {
            triple(mark.x(), mark.dashed() ? 1 : 0, mark.label());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void triple(double first, double second, String label) throws IOException {
        json.writeStartArray();
        for (double number : new double[] {first, second}) {
            json.writeRawValue(Double.isFinite(number) ? Wording.number(number, DIGITS) : "null");
        }
        if (!label.isEmpty()) {
            json.writeString(label);
        }
        json.writeEndArray();
    }

    /** Of each run of neighbours, the first, the lowest, the highest and the last; so no peak is lost. */
    static List<Point> thinned(List<Point> points) {
        if (points.size() <= MOST_POINTS) {
            return points;
        }
        int runs = MOST_POINTS / 4;
        Comparator<Integer> byHeight = Comparator.comparing(k -> points.get(k).y());
        List<Point> kept = new ArrayList<>();
        for (long run = 0; run < runs; run++) {
            List<Integer> members = IntStream.range(
                            (int) (run * points.size() / runs), (int) ((run + 1) * points.size() / runs))
                    .boxed()
                    .toList();
            new TreeSet<>(List.of(
                            members.get(0),
                            Collections.min(members, byHeight),
                            Collections.max(members, byHeight),
                            members.get(members.size() - 1)))
                    .forEach(k -> kept.add(points.get(k)));
        }
        return kept;
    }
}
