package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.analysis.Sweep;
import dev.tailcraft.analysis.SweepPoint;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.Given;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.Report;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The frontier command's other job: a solve for each value of a named number. */
final class Vary {
    private static final int MOST_CHARTS = 4;
    private static final int MOST_TAILS = 5;

    private Vary() {}

    static Result run(Job job) {
        Settings settings = job.settings();
        Given<AnalysisKeys.Values> varied = varied(settings);
        String name = varied.name().orElseThrow();
        List<Double> values = varied.use(
                given -> given.spreadOver(settings.get(AnalysisKeys.POINTS).orElse(TraceFrontier.USUAL_POINTS)));
        Optional<TableWriter> out = job.out();
        long start = System.nanoTime();
        Settings first = Settings.EMPTY.with(ResultKeys.LET, name + "=" + Wording.number(values.get(0)));
        Study study = Study.of(settings.overriddenBy(first, job.notes()), job.notes());
        double read = (System.nanoTime() - start) / 1e9;
        List<SweepPoint> points =
                Sweep.over(values, value -> study.withConstant(name, value).problem(), job.progress());
        Series series = new Series(
                name, points, value -> study.withConstant(name, value).figures());
        series.warn(job.notes());
        out.ifPresent(writer -> writer.write(series.table()));

        Map<String, Quantity> fixed = new LinkedHashMap<>(study.figures());
        fixed.keySet().removeIf(text -> mentions(text, name));
        Portfolio current = Portfolio.current(study.scenarios());
        Sheet<Portfolio> before = Sheet.of(List.of(current)).text("", "portfolio", book -> "current");
        fixed.forEach((text, figure) -> before.number("", text, book -> book.measure(figure)));
        List<SweepPoint> solved = points.stream()
                .filter(point -> point.solution().status().hasPositions())
                .toList();
        List<String> answer = List.of(
                answer(name, study.problem(), solved),
                solved.size() + " of " + Text.count(points.size(), "value") + " can be solved.",
                Outcome.setting(study.problem()));
        String text = Text.paragraphs(
                List.of(Prose.lines(answer), series.sheet().toString(), fixed.isEmpty() ? "" : before.toString()));
        Map<String, Object> json = Json.object(
                "parameter", name,
                "points", series.json(read),
                "current", Json.object("measures", Figures.of(current, fixed).values()));
        return new Result(
                text,
                json,
                series.exitCode(),
                () -> Report.of("Sweep of " + name, answer)
                        .with(series.sheet().block("Points", "Held is the number of positions other than zero."))
                        .with(Prose.losses(settings, tails(name, current, solved), fixed.values())
                                .tail())
                        .with(series.charts(MOST_CHARTS)));
    }

    private static Given<AnalysisKeys.Values> varied(Settings settings) {
        List<Given<AnalysisKeys.Values>> all = settings.all(AnalysisKeys.VARY);
        if (all.size() > 1) {
            throw new InputException("Only one number can be varied. Fix the others by --let.")
                    .at(all.get(1).place());
        }
        String name = all.get(0).name().orElseThrow();
        if (settings.expressions().stream().noneMatch(expression -> mentions(expression.value(), name))) {
            throw new InputException("No expression uses \"" + name + "\". Write it in place of a number, as in"
                            + " 'regret(" + name + ")'.")
                    .at(all.get(0).place());
        }
        return all.get(0);
    }

    private static boolean mentions(String expression, String name) {
        return Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)", Pattern.CASE_INSENSITIVE)
                .matcher(expression)
                .find();
    }

    private static String answer(String name, Problem problem, List<SweepPoint> solved) {
        if (solved.isEmpty()) {
            return "No value of " + name + " gives positions.";
        }
        SweepPoint first = solved.get(0);
        SweepPoint last = solved.get(solved.size() - 1);
        return "As " + name + " goes from " + Prose.number(first.target()) + " to " + Prose.number(last.target())
                + ", the best " + problem.objective() + " goes from "
                + Prose.number(first.solution().objective())
                + " to " + Prose.number(last.solution().objective()) + ".";
    }

    /** The current book, and a few points spread over the sweep. */
    private static Map<String, Portfolio> tails(String name, Portfolio current, List<SweepPoint> solved) {
        Map<String, Portfolio> tails = new LinkedHashMap<>(Map.of("current", current));
        int count = Math.min(MOST_TAILS, solved.size());
        for (int k = 0; k < count; k++) {
            SweepPoint point = solved.get(k * (solved.size() - 1) / Math.max(1, count - 1));
            tails.put(
                    name + " = " + Prose.number(point.target()),
                    point.solution().portfolio());
        }
        return tails;
    }
}
