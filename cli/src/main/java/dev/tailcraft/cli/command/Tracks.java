package dev.tailcraft.cli.command;

import dev.tailcraft.analysis.Kupiec;
import dev.tailcraft.analysis.TrackRecord;
import dev.tailcraft.analysis.TrackRecord.Period;
import dev.tailcraft.analysis.TrackRecord.Rebalance;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Notes;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.Table;
import dev.tailcraft.report.Report;
import dev.tailcraft.report.StrategyCharts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The track records of a backtest by strategy: the problem's own first, and equal weights last. */
final class Tracks {
    static final String EQUAL_WEIGHTS = "equal weights";

    private static final double SIGNIFICANCE = 0.05;

    private final Map<String, TrackRecord> tracks;
    private final List<Map.Entry<String, TrackRecord>> named;
    private final String design;
    private final List<Statistic> statistics = new ArrayList<>();

    private record Statistic(String key, String heading, ToDoubleFunction<TrackRecord> figure) {}

    private record Dated(String strategy, Period period) {}

    Tracks(Map<String, TrackRecord> tracks, String design, Optional<Double> periodsPerYear) {
        this.tracks = tracks;
        this.named = List.copyOf(tracks.entrySet());
        this.design = design;
        add("final_wealth", "final wealth", TrackRecord::finalWealth);
        add("mean_return", "mean return per period", track -> track.gains().mean());
        add("volatility", "volatility per period", track -> track.gains().deviation());
        add("sharpe_ratio", "Sharpe ratio per period", TrackRecord::sharpeRatio);
        periodsPerYear.ifPresent(periods -> {
            add("annual_growth", "compound growth per year", track -> growth(track, periods));
            add(
                    "annual_volatility",
                    "volatility per year",
                    track -> track.gains().deviation() * Math.sqrt(periods));
            add("annual_sharpe_ratio", "Sharpe ratio per year", track -> track.sharpeRatio() * Math.sqrt(periods));
        });
        add("max_drawdown", "largest drawdown", TrackRecord::maxDrawdown);
        add("turnover", "turnover in all", TrackRecord::turnover);
        add("costs", "share lost to costs", TrackRecord::costs);
        add("exceedances", "VaR exceedances", track -> track.exceedances().exceedances());
        add(
                "expected_exceedances",
                "expected exceedances",
                track -> track.exceedances().expected());
        add("kupiec_p_value", "Kupiec's p-value", track -> track.exceedances().pValue());
    }

    private void add(String key, String heading, ToDoubleFunction<TrackRecord> figure) {
        statistics.add(new Statistic(key, heading, figure));
    }

    private static double growth(TrackRecord track, double periodsPerYear) {
        return Math.pow(track.finalWealth(), periodsPerYear / track.periods().size()) - 1;
    }

    void warn(Notes notes) {
        tracks.forEach((name, track) -> {
            List<Rebalance> failed = track.rebalances().stream()
                    .filter(step -> !step.status().hasPositions())
                    .toList();
            if (!failed.isEmpty()) {
                notes.warn("For " + name + ", " + failed.size() + " of "
                        + Text.count(track.rebalances().size(), "solve")
                        + " found no positions, first at " + failed.get(0).label() + " ("
                        + Prose.word(failed.get(0).status()) + "). There the earlier positions were kept.");
            }
            if (track.finalWealth() == 0) {
                notes.warn("With " + name + ", all wealth is lost at "
                        + last(track).label() + ", so its record ends there.");
            }
        });
    }

    private static Period last(TrackRecord track) {
        return track.periods().get(track.periods().size() - 1);
    }

    /** Success if the problem's own strategy ever had positions. */
    int exitCode() {
        return named.get(0).getValue().rebalances().stream()
                .mapToInt(step -> Outcome.exitCode(step.status()))
                .min()
                .orElse(0);
    }

    Table table() {
        return periods(named, "strategy").table();
    }

    private static Sheet<Dated> periods(List<Map.Entry<String, TrackRecord>> some, String strategyKey) {
        List<Dated> rows = new ArrayList<>();
        some.forEach(track ->
                track.getValue().periods().forEach(period -> rows.add(new Dated(track.getKey(), period))));
        return Sheet.of(rows)
                .text(strategyKey, "", Dated::strategy)
                .text("period", "", row -> row.period.label())
                .number("return", "", row -> row.period.gain())
                .number("wealth", "", row -> row.period.wealth())
                .number("drawdown", "", row -> row.period.drawdown())
                .number("loss", "", row -> row.period.loss())
                .number("var", "", row -> row.period.valueAtRisk());
    }

    Map<String, Object> json() {
        List<Map<String, Object>> strategies = new ArrayList<>();
        for (Map.Entry<String, TrackRecord> track : named) {
            Map<String, Object> json = Json.object("name", track.getKey());
            statistics.forEach(statistic -> json.put(statistic.key, statistic.figure.applyAsDouble(track.getValue())));
            json.put("periods", periods(List.of(track), "").json());
            json.put(
                    "rebalances",
                    track.getValue().rebalances().stream()
                            .map(step -> Json.object(
                                    "period", step.label(),
                                    "status", Prose.word(step.status()),
                                    "positions", step.positions(),
                                    "turnover", step.turnover(),
                                    "cost", step.cost()))
                            .toList());
            strategies.add(json);
        }
        return Json.object("level", named.get(0).getValue().level(), "strategies", strategies);
    }

    private Sheet<Statistic> sheet() {
        Sheet<Statistic> sheet = Sheet.of(statistics).text("", "figure", Statistic::heading);
        tracks.forEach((name, track) -> sheet.figure("", name, statistic -> statistic.figure.applyAsDouble(track)));
        return sheet;
    }

    private List<String> answer() {
        TrackRecord own = named.get(0).getValue();
        TrackRecord equal = named.get(named.size() - 1).getValue();
        Kupiec test = own.exceedances();
        return List.of(
                "Optimising " + named.get(0).getKey() + " turns 1 into " + Prose.number(own.finalWealth()) + " from "
                        + own.periods().get(0).label() + " to " + last(own).label() + ", against "
                        + Prose.number(equal.finalWealth()) + " for equal weights.",
                "Its largest drawdown is " + Prose.percent(own.maxDrawdown()) + ", against "
                        + Prose.percent(equal.maxDrawdown()) + ".",
                "VaR at " + Wording.number(own.level()) + " is exceeded in " + test.exceedances() + " of "
                        + Text.count(test.periods(), "period") + ", where " + Wording.number(test.expected(), 3)
                        + " are expected; Kupiec's test "
                        + (test.pValue() < SIGNIFICANCE ? "rejects" : "does not reject")
                        + " the forecasts at 5%.",
                design);
    }

    String text() {
        return Text.paragraphs(List.of(Prose.lines(answer()), sheet().toString()));
    }

    Report report() {
        return Report.of("Backtest", answer())
                .with(
                        StrategyCharts.wealth(tracks),
                        StrategyCharts.drawdown(tracks),
                        sheet().block("Figures", "A period is one row of the history."),
                        StrategyCharts.exceedances(
                                named.get(0).getKey(), named.get(0).getValue()));
    }
}
