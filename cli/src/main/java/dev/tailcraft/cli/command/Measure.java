package dev.tailcraft.cli.command;

import dev.tailcraft.Portfolio;
import dev.tailcraft.Quantity;
import dev.tailcraft.cli.output.Grid;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.Table;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.language.setting.SourceKeys;
import dev.tailcraft.report.Report;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The risk of the current holdings. */
final class Measure implements Command {
    private static final List<String> USUAL =
            List.of("mean_loss", "std", "var(0.95)", "cvar(0.95)", "var(0.99)", "cvar(0.99)", "max_loss");
    private static final List<String> USUAL_FOR_CREDIT =
            List.of("mean_loss", "std", "var(0.99)", "cvar(0.99)", "var(0.999)", "cvar(0.999)", "var_dev(0.999)");

    @Override
    public String name() {
        return "measure";
    }

    @Override
    public String summary() {
        return "Measure the risk of the current holdings.";
    }

    @Override
    public String example() {
        return "measure --prices examples/market/prices.csv 'cvar(0.95)' 'mean_gain / std'";
    }

    @Override
    public List<Key<?>> keys() {
        return Commands.keys(
                Keys.ofScenarios(),
                ResultKeys.SHOW,
                ResultKeys.LET,
                ResultKeys.JSON,
                ResultKeys.REPORT,
                ResultKeys.OUT);
    }

    @Override
    public Optional<Key<?>> operands() {
        return Optional.of(ResultKeys.SHOW);
    }

    @Override
    public Result run(Job job) {
        Optional<TableWriter> out = job.out();
        Study study = Study.of(withSomethingToShow(job.settings()), job.notes());
        Scenarios scenarios = study.scenarios();
        Portfolio current = Portfolio.current(scenarios);
        Map<String, Quantity> quantities = study.figures();
        Figures figures = Figures.withErrors(current, quantities);
        Evidence evidence = Evidence.of(study, current, quantities.values());
        out.ifPresent(writer -> writer.write(table(figures)));

        Map<String, Object> json = Json.object();
        figures.addTo(json);
        evidence.addTo(json);
        json.put("scenarios", scenarios.count());
        json.put("instruments", scenarios.instruments().count());
        String heading = (Figures.isHeld(scenarios) ? "The current positions" : "Equal weights") + ", over "
                + Figures.size(scenarios) + ".";
        Grid grid = figures.addTo(new Grid().texts("measure", figures.names()), "value");
        return Result.of(Text.paragraphs(List.of(heading, grid + evidence.text())), json)
                .reported(() -> {
                    String book = Prose.book(scenarios);
                    List<String> first = figures.names().stream()
                            .map(name -> name + " is " + Prose.number(figures.value(name)))
                            .toList();
                    return Report.of("Risk of " + book, List.of(Wording.list(first) + ".", heading))
                            .with(grid.block("Figures", evidence.text()))
                            .with(Prose.losses(job.settings(), Map.of(book, current), quantities.values())
                                    .all());
                });
    }

    private static Settings withSomethingToShow(Settings given) {
        Settings settings = given;
        if (given.expressions().isEmpty()) {
            for (String figure : given.has(SourceKeys.CREDIT) ? USUAL_FOR_CREDIT : USUAL) {
                settings = settings.with(ResultKeys.SHOW, figure);
            }
        }
        return settings;
    }

    private static Table table(Figures figures) {
        Table table = Table.EMPTY
                .withTexts("measure", figures.names())
                .withNumbers("value", Figures.toArray(figures.values()));
        return figures.errors().isEmpty()
                ? table
                : table.withNumbers("standard_error", Figures.toArray(figures.errors()));
    }
}
