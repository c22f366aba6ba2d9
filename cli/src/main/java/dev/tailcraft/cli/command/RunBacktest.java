package dev.tailcraft.cli.command;

import dev.tailcraft.Problem;
import dev.tailcraft.analysis.Backtest;
import dev.tailcraft.analysis.TrackRecord;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.InputException;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.CreditKeys;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.language.setting.SourceKeys;
import dev.tailcraft.scenario.Scenarios;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the problem would have earned, solved again and again through a history. */
final class RunBacktest implements Command {
    @Override
    public String name() {
        return "backtest";
    }

    @Override
    public String summary() {
        return "Replay the problem through a history, against equal weights.";
    }

    @Override
    public String example() {
        return "backtest --prices examples/market/prices.csv --minimize 'cvar(0.95)' --window 104 --every 13 --cost 0.1%";
    }

    @Override
    public List<Key<?>> keys() {
        List<Key<?>> keys = Commands.solving(
                AnalysisKeys.COMPARE,
                AnalysisKeys.WINDOW,
                AnalysisKeys.GROWING,
                AnalysisKeys.EVERY,
                AnalysisKeys.COST,
                AnalysisKeys.PERIODS_PER_YEAR,
                AnalysisKeys.RISK_FREE,
                AnalysisKeys.LEVEL);
        keys.removeAll(CreditKeys.TOPIC.keys());
        keys.remove(ResultKeys.SHOW);
        return keys;
    }

    @Override
    public Result run(Job job) {
        Settings settings = job.settings();
        Optimize.requireObjective(settings);
        requireHistory(settings);
        if (settings.has(SourceKeys.SCENARIO_SET)) {
            job.notes()
                    .warn(
                            "Every decision sees the further scenario sets whole. They must hold nothing from later dates.");
        }
        Optional<TableWriter> out = job.out();
        Study study = Study.of(settings, job.notes());
        Scenarios history = study.scenarios();
        int window = settings.get(AnalysisKeys.WINDOW).orElse(history.count() / 2);
        Backtest backtest = backtest(settings, history, window)
                .withLevel(Prose.level(settings, study.figures().values()));

        Map<String, Function<Study, Problem>> rivals = Rivals.of(settings, study);
        Map<String, TrackRecord> tracks = new LinkedHashMap<>();
        rivals.forEach((name, rival) -> {
            int before = tracks.size();
            tracks.put(
                    name,
                    backtest.run(
                            rows -> rival.apply(study.over(rows)),
                            (done, total) -> job.progress().report(before * total + done, rivals.size() * total)));
        });
        tracks.put(Tracks.EQUAL_WEIGHTS, backtest.equalWeights());

        int every = settings.get(AnalysisKeys.EVERY).orElse(1);
        String design = "Each decision sees "
                + (settings.isOn(AnalysisKeys.GROWING) ? "all earlier rows, at first " : "the last ")
                + Text.count(window, "row") + ", and holds for " + Text.count(every, "row") + ". Trading costs: "
                + settings.get(AnalysisKeys.COST).map(AnalysisKeys.Rate::text).orElse("none") + ".";
        Tracks results = new Tracks(tracks, design, settings.get(AnalysisKeys.PERIODS_PER_YEAR));
        results.warn(job.notes());
        out.ifPresent(writer -> writer.write(results.table()));
        return new Result(results.text(), results.json(), results.exitCode(), results::report);
    }

    private static void requireHistory(Settings settings) {
        for (Key<?> key : List.of(SourceKeys.NORMAL, SourceKeys.CREDIT, SourceKeys.VALUES, SourceKeys.REPLICATE)) {
            if (settings.has(key) && !settings.get(key).equals(Optional.of(false))) {
                throw new InputException("A backtest compounds a history of returns, which " + key + " does not give."
                                + " Use --prices or --returns, or check the problem with validate.")
                        .at(settings.all(key).get(0).place());
            }
        }
        if (settings.get(AnalysisKeys.PERIODS_PER_YEAR).orElse(1.0) <= 0) {
            throw new InputException(AnalysisKeys.PERIODS_PER_YEAR + " must be positive, such as 12, 52 or 252.");
        }
    }

    private static Backtest backtest(Settings settings, Scenarios history, int window) {
        Backtest backtest = settings.isOn(AnalysisKeys.GROWING)
                ? Backtest.growing(history, window)
                : Backtest.rolling(history, window);
        backtest = settings.apply(AnalysisKeys.EVERY, backtest, Backtest::every);
        backtest = settings.apply(AnalysisKeys.RISK_FREE, backtest, Backtest::withRiskFree);
        return settings.apply(
                AnalysisKeys.COST,
                backtest,
                (free, cost) -> cost.number().isPresent()
                        ? free.withCost(cost.number().getAsDouble())
                        : free.withCosts(cost.text()));
    }
}
