package dev.tailcraft.cli.command;

import dev.tailcraft.Expression;
import dev.tailcraft.Functions;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.analysis.Frontier;
import dev.tailcraft.analysis.SweepPoint;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.cli.output.Sheet;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.Report;
import dev.tailcraft.report.StrategyCharts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The efficient frontier, with the current book and its projections onto it. */
final class TraceFrontier implements Command {
    static final int USUAL_POINTS = 20;

    private static final String CURRENT = "current";
    private static final String SAME_REWARD = "same reward";
    private static final String SAME_RISK = "same risk";
    private static final String TANGENT = "tangent";

    @Override
    public String name() {
        return "frontier";
    }

    @Override
    public String summary() {
        return "Trace the efficient frontier, or sweep any number in the problem.";
    }

    @Override
    public String example() {
        return "frontier --prices examples/market/prices.csv --minimize 'cvar(0.95)' --sweep mean_gain --points 10";
    }

    @Override
    public List<Key<?>> keys() {
        return Commands.solving(
                AnalysisKeys.SWEEP, AnalysisKeys.POINTS, AnalysisKeys.UP_TO, AnalysisKeys.RISK_FREE, AnalysisKeys.VARY);
    }

    @Override
    public Result run(Job job) {
        Settings settings = job.settings();
        Optimize.requireObjective(settings);
        if (settings.has(AnalysisKeys.VARY)) {
            return Vary.run(job);
        }
        Optional<TableWriter> out = job.out();
        long start = System.nanoTime();
        Study study = Study.of(settings, job.notes());
        Problem problem = study.problem();
        Expression reward = settings.all(AnalysisKeys.SWEEP).stream()
                .findFirst()
                .map(sweep -> sweep.use(study.language()::expression))
                .orElse(Functions.meanGain());
        Map<String, Quantity> figures = new LinkedHashMap<>(Map.of(reward.toString(), reward));
        figures.putAll(study.figures());
        double read = (System.nanoTime() - start) / 1e9;
        Frontier frontier = Frontier.trace(
                problem,
                reward,
                settings.get(AnalysisKeys.POINTS).orElse(USUAL_POINTS),
                settings.get(AnalysisKeys.UP_TO).orElse(Double.POSITIVE_INFINITY),
                job.progress());
        if (frontier.obstacle().isPresent()) {
            return without(problem, frontier.obstacle().get());
        }
        Series series = new Series("", frontier.points(), target -> figures);
        series.warn(job.notes());
        out.ifPresent(writer -> writer.write(series.table()));

        Map<String, Portfolio> landmarks = landmarks(frontier, Portfolio.current(study.scenarios()), settings);
        Map<String, Object> json = Json.object("points", series.json(read));
        landmarks.forEach((name, portfolio) -> json.put(
                name.replace(' ', '_'),
                Json.object(
                        "positions", portfolio.positions(),
                        "measures", Figures.of(portfolio, figures).values())));
        Sheet<Map.Entry<String, Portfolio>> marked =
                Sheet.of(List.copyOf(landmarks.entrySet())).text("", "portfolio", Map.Entry::getKey);
        figures.forEach((name, figure) ->
                marked.number("", name, entry -> entry.getValue().measure(figure)));
        List<String> answer = answer(problem, reward, frontier.points(), landmarks);
        String text =
                Text.paragraphs(List.of(Prose.lines(answer), series.sheet().toString(), marked.toString()));
        return Result.of(text, json).reported(() -> {
            Map<String, Portfolio> pair = new LinkedHashMap<>(landmarks);
            pair.keySet().retainAll(List.of(CURRENT, SAME_REWARD));
            return Report.of("Efficient frontier", answer)
                    .with(
                            StrategyCharts.frontier(frontier.points(), problem.objective(), reward, landmarks),
                            marked.block(
                                    "The book and its projections",
                                    "Same reward and same risk are the efficient portfolios that match the current book in one figure. The tangent has the most reward beyond the risk-free one for each unit of risk."),
                            series.sheet().block("Points", "Held is the number of positions other than zero."),
                            Prose.losses(settings, pair, figures.values()).tail());
        });
    }

    private static Result without(Problem problem, Solution obstacle) {
        Outcome outcome = new Outcome(problem, obstacle);
        Map<String, Object> json = Json.object("points", List.of());
        json.putAll(outcome.json());
        String remedy = obstacle.status() == Status.UNBOUNDED
                ? "\nThe frontier has no end. Add bounds; or, if it is the reward that has no limit, end it by --up-to."
                : "";
        return new Result(outcome.heading() + remedy + "\n", json, Outcome.exitCode(obstacle.status()));
    }

    private static Map<String, Portfolio> landmarks(Frontier frontier, Portfolio current, Settings settings) {
        Map<String, Portfolio> landmarks = new LinkedHashMap<>();
        landmarks.put(CURRENT, current);
        frontier.withRewardOf(current).ifPresent(found -> landmarks.put(SAME_REWARD, found));
        frontier.withRiskOf(current).ifPresent(found -> landmarks.put(SAME_RISK, found));
        frontier.tangent(settings.get(AnalysisKeys.RISK_FREE).orElse(0.0))
                .ifPresent(found -> landmarks.put(TANGENT, found));
        return landmarks;
    }

    private static List<String> answer(
            Problem problem, Expression reward, List<SweepPoint> points, Map<String, Portfolio> landmarks) {
        Quantity risk = problem.objective();
        Solution low = points.get(0).solution();
        Solution high = points.get(points.size() - 1).solution();
        Portfolio current = Portfolio.current(problem.scenarios());
        String book = Prose.book(problem.scenarios());
        List<String> answer = new ArrayList<>();
        answer.add("As " + reward + " rises from " + Prose.number(low.measure(reward)) + " to "
                + Prose.number(high.measure(reward)) + ", the best " + risk + " goes from "
                + Prose.number(low.objective()) + " to " + Prose.number(high.objective()) + ".");
        answer.add(Optional.ofNullable(landmarks.get(SAME_REWARD))
                .map(safer -> "With at least the reward of " + book + ", " + risk + " goes "
                        + Prose.change(current.measure(risk), safer.measure(risk)) + ".")
                .orElse("No portfolio within the constraints was found with the reward of " + book + "."));
        answer.add(Optional.ofNullable(landmarks.get(SAME_RISK))
                .map(richer -> "With at most its risk, " + reward + " goes "
                        + Prose.change(current.measure(reward), richer.measure(reward)) + ".")
                .orElse("No portfolio within the constraints was found with as little risk."));
        if (points.stream().anyMatch(point -> point.solution().status() != Status.OPTIMAL)) {
            answer.add("Not every point is proved best, so the true frontier may lie beyond this one.");
        }
        answer.add(Outcome.setting(problem));
        return answer;
    }
}
