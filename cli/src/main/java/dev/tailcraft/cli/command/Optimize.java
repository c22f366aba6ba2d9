package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.Solution;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.InputException;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.ProblemKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The best positions, beside the current ones. */
final class Optimize implements Command {
    @Override
    public String name() {
        return "optimize";
    }

    @Override
    public String summary() {
        return "Find the best positions.";
    }

    @Override
    public String example() {
        return "optimize --prices examples/market/prices.csv --minimize 'cvar(0.95)' --bounds 0:0.25";
    }

    @Override
    public List<Key<?>> keys() {
        return Commands.solving();
    }

    @Override
    public Result run(Job job) {
        return run(job, "Best positions", UnaryOperator.identity());
    }

    /** Solves the stated problem after a change, and presents the answer under a title. */
    static Result run(Job job, String title, UnaryOperator<Problem> change) {
        requireObjective(job.settings());
        Optional<TableWriter> out = job.out();
        long start = System.nanoTime();
        Study study = Study.of(job.settings(), job.notes());
        Problem problem = change.apply(study.problem());
        Map<String, Quantity> quantities = study.figures();
        long read = System.nanoTime();
        Solution solution = Interruption.stopping(() -> study.solve(problem));
        Map<String, Object> seconds =
                Json.object("read", (read - start) / 1e9, "solve", (System.nanoTime() - read) / 1e9);
        solution.warnings().forEach(job.notes()::warn);

        Outcome outcome = new Outcome(problem, solution);
        Map<String, Object> json = outcome.json();
        List<String> text;
        Supplier<Report> report;
        if (solution.status().hasPositions()) {
            Portfolio current = Portfolio.current(study.scenarios());
            Comparison comparison =
                    new Comparison(Figures.of(current, quantities), Figures.withErrors(solution, quantities));
            Evidence evidence = Evidence.of(study, solution.portfolio(), quantities.values());
            evidence.warnIfThin(problem.tailLevels(), job.notes());
            Trades trades = new Trades(current, solution.portfolio(), problem.budget());
            out.ifPresent(writer -> writer.write(trades.table()));
            SearchStory story = SearchStory.of(solution);
            comparison.addTo(json);
            story.addTo(json);
            evidence.addTo(json);
            json.put("trades", trades.json());
            String before = Figures.isHeld(study.scenarios()) ? "before" : "equal weights";
            text = List.of(
                    outcome.heading(),
                    comparison.grid(before) + evidence.text(),
                    story.text(),
                    outcome.constraints(),
                    trades.text(before));
            report = () -> new SolveReport(outcome, current, before, comparison, story, trades)
                    .of(title, job.settings(), quantities.values());
        } else {
            out.ifPresent(unused -> job.notes().inform("There are no positions, so nothing is saved."));
            text = List.of(outcome.heading());
            report = () -> Report.of(title, outcome.heading().lines().toList());
        }
        json.put("seconds", seconds);
        return new Result(Text.paragraphs(text), json, Outcome.exitCode(solution.status()), report);
    }

    static void requireObjective(Settings settings) {
        if (!settings.has(ProblemKeys.MINIMIZE) && !settings.has(ProblemKeys.MAXIMIZE)) {
            throw new InputException("There is no objective. Add one, as in --minimize 'cvar(0.95)' or --maximize"
                    + " mean_gain. For any positions that meet the constraints, write --minimize 0.");
        }
    }
}
