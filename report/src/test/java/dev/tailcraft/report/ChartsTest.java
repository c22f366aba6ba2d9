package dev.tailcraft.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Portfolio;
import dev.tailcraft.report.Chart.Point;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private static LossCharts chartsOf(double[] probabilities, double... losses) {
        double[][] rows = IntStream.range(0, losses.length)
                .mapToObj(j -> new double[] {losses[j]})
                .toArray(double[][]::new);
        Scenarios scenarios = Scenarios.ofLosses(Instruments.numbered(1), rows).withProbabilities(probabilities);
        return LossCharts.of(Map.of("book", Portfolio.of(scenarios, 1)), 0.8, "USD");
    }

    @Test
    void theChartsFollowTheWeights() {
        LossCharts charts = chartsOf(new double[] {0.5, 0.125, 0.375}, 0, 10, 2);
        assertThat(charts.cumulative().series().get(0).points())
                .containsSubsequence(Point.at(0, 0.5), Point.at(2, 0.875), Point.at(10, 1));
        assertThat(charts.tail().series().get(0).points()).endsWith(Point.at(2, 0.125), Point.at(10, 0.125));
        Chart.Series histogram = charts.histogram().series().get(0);
        assertThat(histogram.points().stream().mapToDouble(Point::y).sum()).isCloseTo(1, within(1e-12));
        // CVaR is (0.125 * 10 + 0.075 * 2) / 0.2.
        assertThat(histogram.marks()).extracting(Chart.Mark::label).containsExactly("VaR 2", "CVaR 7");
    }

    @Test
    void aBookWithoutRiskHasChartsToo() {
        LossCharts charts = chartsOf(new double[] {1}, 0);
        assertThat(charts.histogram().series().get(0).points())
                .extracting(Point::y)
                .contains(1.0);
        assertThat(ChartJson.of(charts.all())).doesNotContain("null");
    }

    @Test
    void thinningKeepsTheEndsAndEveryPeak() {
        List<Point> dense = IntStream.range(0, 100_000)
                .mapToObj(k -> Point.at(k, k == 31_415 ? 9 : k == 77_777 ? -9 : Math.sin(k)))
                .toList();
        assertThat(ChartJson.thinned(dense))
                .hasSizeLessThanOrEqualTo(2000)
                .containsSubsequence(dense.get(0), dense.get(31_415), dense.get(77_777), dense.get(99_999));
    }

    @Test
    void textStaysTextAndALongTableSaysThatItIsCut() {
        String markup = "</script><b>";
        Block.Column column = new Block.Column(markup, false, Collections.nCopies(501, markup));
        assertThat(Report.of(markup, List.of(markup))
                        .warning(List.of(markup))
                        .with(
                                new Block.Table(markup, markup, List.of(column)),
                                new Block.Listing(markup, markup),
                                BookCharts.bars(markup, markup, markup, Map.of(markup, Map.of(markup, 1.0))))
                        .html())
                .doesNotContain(markup)
                .contains("&lt;/script&gt;&lt;b&gt;", "the first 500 of 501 rows");
    }
}
