package dev.tailcraft.cli.command;

import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.input.InputException;
import dev.tailcraft.io.Table;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.ResultKeys.Sign;
import dev.tailcraft.language.setting.SourceKeys;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The work that {@code simulate} and {@code convert} share. */
final class SavedScenarios {
    private SavedScenarios() {}

    static List<Key<?>> keys() {
        List<Key<?>> keys = Commands.keys(
                Keys.ofScenarios(),
                ResultKeys.OUT,
                ResultKeys.WRITE,
                ResultKeys.INSTRUMENTS_OUT,
                ResultKeys.JSON,
                ResultKeys.REPORT);
        keys.remove(SourceKeys.SCENARIO_SET);
        return keys;
    }

    static Result save(Job job, Sign usual) {
        TableWriter writer = job.out().orElseThrow(() -> Job.lacksOut("scenarios.parquet"));
        Optional<TableWriter> columns = job.table(ResultKeys.INSTRUMENTS_OUT);
        Scenarios scenarios = Study.of(job.settings(), job.notes()).scenarios();
        Sign sign = job.settings().get(ResultKeys.WRITE).orElse(usual);
        if (sign == Sign.LOSSES) {
            writer.writeLosses(scenarios);
        } else {
            writer.writeReturns(scenarios);
        }
        columns.ifPresent(table -> table.write(tableOf(scenarios.instruments())));

        Path out = job.settings().get(ResultKeys.OUT).orElseThrow();
        String kind = sign.name().toLowerCase(Locale.ROOT);
        return Result.of(
                "Saved " + Figures.size(scenarios) + ". Read them with --" + kind + " " + out + "\n",
                Json.object(
                        "out",
                        out,
                        "holds",
                        kind,
                        "scenarios",
                        scenarios.count(),
                        "instruments",
                        scenarios.instruments().count()));
    }

    private static Table tableOf(Instruments instruments) {
        Table table = Table.EMPTY.withTexts("name", instruments.names());
        for (String column : instruments.columns()) {
            if (!column.equalsIgnoreCase("name")) {
                table = withColumn(table, instruments, column);
            }
        }
        return table;
    }

    private static Table withColumn(Table table, Instruments instruments, String column) {
        try {
            return table.withNumbers(column, instruments.numbersOrBlanks(column));
        } catch (InputException notNumbers) {
            return table.withTexts(column, instruments.texts(column));
        }
    }
}
