package dev.tailcraft.cli.command;

import dev.tailcraft.Bounds;
import dev.tailcraft.Budget;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.analysis.Hedge;
import dev.tailcraft.analysis.Hedging;
import dev.tailcraft.analysis.Trade;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.Given;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.ProblemKeys;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The best position in each instrument alone, in a basket, or in a chosen few together. */
final class FindHedges implements Command {
    private static final int PROFILES_REPORTED = 4;

    @Override
    public String name() {
        return "hedge";
    }

    @Override
    public String summary() {
        return "Find each instrument's best position while the rest stay fixed.";
    }

    @Override
    public String example() {
        return "hedge --prices examples/market/prices.csv --minimize 'var(0.95)' --profile FIR";
    }

    @Override
    public List<Key<?>> keys() {
        return Commands.solving(
                AnalysisKeys.BY,
                AnalysisKeys.USING,
                AnalysisKeys.TOGETHER,
                AnalysisKeys.BASKET,
                AnalysisKeys.PROFILE,
                AnalysisKeys.RANGE,
                AnalysisKeys.PROFILE_OUT);
    }

    @Override
    public Result run(Job job) {
        Settings settings = job.settings();
        Optimize.requireObjective(settings);
        if (settings.isOn(AnalysisKeys.TOGETHER)) {
            return together(job);
        }
        Optional<TableWriter> out = job.out();
        Optional<TableWriter> profileOut = job.table(AnalysisKeys.PROFILE_OUT);
        Study study = Study.of(settings, job.notes());
        Problem problem = unlimited(study.problem(), settings);
        Map<String, Quantity> figures = study.figures();
        Hedging hedging = Hedging.of(problem);
        List<Trade> trades = trades(settings, hedging.book());
        List<Trade> profiled = chosen(settings, AnalysisKeys.PROFILE, trades);
        List<Hedge> hedges = hedging.bestOfEach(trades, job.progress());

        Map<String, Quantity> shown = new LinkedHashMap<>(figures);
        shown.keySet().retainAll(settings.values(ResultKeys.SHOW));
        HotSpots spots = new HotSpots(problem, hedging.book(), hedges, shown, label(settings));
        List<Hedge> asked = hedges.stream()
                .filter(hedge -> profiled.isEmpty() ? profileOut.isPresent() : profiled.contains(hedge.trade()))
                .toList();
        Profiles profiles = new Profiles(hedging, asked, settings);
        out.ifPresent(writer -> writer.write(spots.table()));
        profileOut.ifPresent(writer -> writer.write(profiles.table()));

        Map<String, Object> json = Json.object(
                "current", hedging.book().measure(problem.objective()),
                "hedges", spots.json(),
                "budget", problem.budget().toString(),
                "bounds", problem.bounds().toString());
        if (!profiled.isEmpty()) {
            json.put("profiles", profiles.json());
        }
        List<String> answer = spots.answer();
        String text = Text.paragraphs(
                List.of(Prose.lines(answer), spots.ranked().top(), profiled.isEmpty() ? "" : profiles.text()));
        return Result.of(text, json)
                .reported(() -> Report.of("Hot spots and best hedges", answer)
                        .with((profiled.isEmpty()
                                        ? new Profiles(hedging, spots.hottest(PROFILES_REPORTED), settings)
                                        : profiles)
                                .charts(problem.objective().toString()))
                        .with(spots.ranked()
                                .block("Best hedges", "Each row changes one position and leaves all others.")));
    }

    private static Result together(Job job) {
        Settings settings = job.settings();
        for (Key<?> key : List.of(AnalysisKeys.BASKET, AnalysisKeys.PROFILE, AnalysisKeys.PROFILE_OUT)) {
            if (settings.has(key)) {
                throw new InputException(key + " is for one trade at a time. Remove it, or --together.");
            }
        }
        if (!settings.has(AnalysisKeys.USING)) {
            throw new InputException(
                    "--together needs the instruments that may trade. Add --using, as in --using A,B.");
        }
        return Optimize.run(job, "Best joint hedge", stated -> {
            Hedging hedging = Hedging.of(unlimited(stated, settings));
            return hedging.restrictedTo(trades(settings, hedging.book()).stream()
                    .flatMap(trade -> trade.unit().keySet().stream())
                    .toList());
        });
    }

    private static Problem unlimited(Problem problem, Settings settings) {
        return problem.budget(settings.get(ProblemKeys.BUDGET).orElse(Budget.NONE))
                .bounds(settings.get(ProblemKeys.BOUNDS).orElse(Bounds.NONE));
    }

    private static String label(Settings settings) {
        return settings.has(AnalysisKeys.BASKET)
                ? "trade"
                : settings.get(AnalysisKeys.BY).orElse("instrument");
    }

    private static List<Trade> trades(Settings settings, Portfolio book) {
        List<Trade> all = Contribute.holdings(settings, book);
        List<Trade> trades = new ArrayList<>(chosen(settings, AnalysisKeys.USING, all));
        if (settings.has(AnalysisKeys.BASKET)) {
            Map<String, Double> legs = new LinkedHashMap<>();
            for (Given<Double> leg : settings.all(AnalysisKeys.BASKET)) {
                String name = leg.name().orElseThrow();
                leg.use(amount -> book.scenarios().instruments().indexOf(name));
                legs.put(name, leg.value());
            }
            trades.add(Trade.basket("basket", legs));
        }
        return trades.isEmpty() ? all : trades;
    }

    /** Commas separate names, unless the whole text is a name. */
    private static List<Trade> chosen(Settings settings, Key<String> key, List<Trade> trades) {
        List<String> known = trades.stream().map(Trade::name).toList();
        List<String> names = new ArrayList<>();
        for (Given<String> given : settings.all(key)) {
            for (String part : known.contains(given.value())
                    ? List.of(given.value())
                    : List.of(given.value().split(",", -1))) {
                String name = part.strip();
                if (!known.contains(name)) {
                    throw new InputException(
                                    "\"" + name + "\" is not among the trades. " + Wording.suggestion(name, known))
                            .at(given.place());
                }
                names.add(name);
            }
        }
        return trades.stream().filter(trade -> names.contains(trade.name())).toList();
    }
}
