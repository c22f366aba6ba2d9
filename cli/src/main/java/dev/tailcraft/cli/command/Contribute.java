package dev.tailcraft.cli.command;

import dev.tailcraft.Expression;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Quantity;
import dev.tailcraft.analysis.Beta;
import dev.tailcraft.analysis.Contributions;
import dev.tailcraft.analysis.Contributions.Part;
import dev.tailcraft.analysis.Trade;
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
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ProblemKeys;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.report.BookCharts;
import dev.tailcraft.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Where the risk of the current book sits. */
final class Contribute implements Command {
    private static final int NAMED = 3;

    @Override
    public String name() {
        return "contributions";
    }

    @Override
    public String summary() {
        return "Show where the risk of the current holdings sits.";
    }

    @Override
    public String example() {
        return "contributions examples/market/least-cvar.yaml --of 'cvar(0.95)' --by sector";
    }

    @Override
    public List<Key<?>> keys() {
        return Commands.keys(
                Keys.ofScenarios(),
                Commands.OUTPUTS,
                AnalysisKeys.OF,
                AnalysisKeys.BY,
                AnalysisKeys.BETAS,
                AnalysisKeys.RISK_FREE,
                ResultKeys.LET);
    }

    @Override
    public Result run(Job job) {
        Settings settings = job.settings();
        Given<String> text = Stream.of(AnalysisKeys.OF, ProblemKeys.MINIMIZE, ProblemKeys.MAXIMIZE)
                .flatMap(key -> settings.all(key).stream())
                .findFirst()
                .orElseThrow(
                        () -> new InputException("There is nothing to explain. Add --of, as in --of 'cvar(0.95)'."));
        Optional<TableWriter> out = job.out();
        Study study = Study.of(settings, job.notes());
        Quantity figure = text.use(study.language()::quantity);
        figure.warnings().forEach(job.notes()::warn);
        Portfolio book = Portfolio.current(study.scenarios());
        Contributions contributions = Contributions.of(book, figure);
        List<Part> parts = contributions.by(holdings(settings, book), job.progress());
        Evidence.of(study, book, List.of(figure)).warnIfThin(figure.tailLevels(), job.notes());
        List<Beta> betas = betas(settings, book, figure);

        double total = contributions.total();
        Sheet<Part> sheet = Sheet.of(parts)
                .text("name", settings.get(AnalysisKeys.BY).orElse("instrument"), Part::name)
                .number("exposure", "exposure", Part::exposure)
                .number("contribution", "contribution", Part::contribution)
                .percent("share_percent", "share", part -> Prose.share(part.contribution(), total))
                .number("marginal", "marginal", Part::marginal)
                .number("closing", "change if closed", Part::closing);
        Sheet<Beta> priced = Sheet.of(betas)
                .text("name", "instrument", Beta::instrument)
                .number("beta", "beta", Beta::beta)
                .number("mean_gain", "mean gain", Beta::meanGain)
                .number("required_gain", "required gain", Beta::requiredGain)
                .number("alpha", "alpha", Beta::alpha);
        out.ifPresent(writer -> writer.write(betas.isEmpty() ? sheet.table() : priced.table()));

        Map<String, Object> json = Json.object(
                "total", total,
                "contributions", byName(parts, Part::contribution),
                "remainder", contributions.remainder(),
                "exposures", byName(parts, Part::exposure),
                "marginals", byName(parts, Part::marginal),
                "closing", byName(parts, Part::closing));
        if (!betas.isEmpty()) {
            json.put("betas", priced.json());
        }
        List<String> answer = answer(book, figure, contributions, parts);
        Sheet<Part> ranked = sheet.largestFirst(part -> Math.abs(part.contribution()));
        String unit = book.scenarios().instruments().hasColumn(Contributions.VALUE) ? "value" : "position";
        return Result.of(
                        Text.paragraphs(
                                List.of(Prose.lines(answer), ranked.top(), betas.isEmpty() ? "" : priced.top())),
                        json)
                .reported(() -> Report.of("Hot spots", answer)
                        .with(
                                BookCharts.contributions(parts, figure.toString()),
                                BookCharts.marginalRisk(parts, figure.toString(), unit),
                                ranked.block("All holdings", "Marginal is the change per unit of exposure added."))
                        .with(
                                betas.isEmpty()
                                        ? List.of()
                                        : List.of(
                                                BookCharts.securityMarketLine(betas, figure.toString()),
                                                priced.block("Betas against the book", ""))));
    }

    /** The instruments, or their groups. */
    static List<Trade> holdings(Settings settings, Portfolio book) {
        return settings.all(AnalysisKeys.BY).stream()
                .findFirst()
                .map(by -> by.use(column -> Trade.groups(book, column)))
                .orElseGet(() -> Trade.instruments(book));
    }

    private static List<Beta> betas(Settings settings, Portfolio book, Quantity figure) {
        if (!settings.isOn(AnalysisKeys.BETAS)) {
            return List.of();
        }
        if (!(figure instanceof Expression deviation)) {
            throw new InputException("Betas need a deviation, and " + figure + " is a ratio. Use std or cvar_dev.");
        }
        return Beta.against(
                book, deviation, settings.get(AnalysisKeys.RISK_FREE).orElse(0.0));
    }

    private static List<String> answer(Portfolio book, Quantity figure, Contributions contributions, List<Part> parts) {
        double total = contributions.total();
        List<String> answer = new ArrayList<>();
        answer.add(figure + " of " + Prose.book(book.scenarios()) + " is " + Prose.number(total) + ", over "
                + Figures.size(book.scenarios()) + ".");
        List<String> largest = parts.stream()
                .filter(part -> Math.abs(part.contribution()) > 0)
                .sorted(Comparator.comparing(part -> -Math.abs(part.contribution())))
                .limit(NAMED)
                .map(part -> part.name() + " ("
                        + (contributions.addsUp() && total != 0
                                ? Prose.percent(part.contribution() / total)
                                : Prose.number(part.contribution()))
                        + ")")
                .toList();
        if (!largest.isEmpty()) {
            answer.add("The largest contributions: " + Wording.list(largest) + ".");
        }
        parts.stream()
                .filter(part -> part.closing() < 0)
                .min(Comparator.comparing(Part::closing))
                .ifPresent(part -> answer.add("Closing " + part.name() + " lowers it most: "
                        + Prose.change(total, total + part.closing()) + "."));
        if (!contributions.addsUp()) {
            answer.add("The figure does not scale with the positions, so the contributions leave a remainder of "
                    + Prose.number(contributions.remainder()) + ".");
        }
        return answer;
    }

    private static Map<String, Double> byName(List<Part> parts, ToDoubleFunction<Part> figure) {
        Map<String, Double> values = new LinkedHashMap<>();
        parts.forEach(part -> values.put(part.name(), figure.applyAsDouble(part)));
        return values;
    }
}
