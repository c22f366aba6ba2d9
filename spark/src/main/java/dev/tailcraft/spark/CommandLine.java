package dev.tailcraft.spark;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import dev.tailcraft.language.setting.AnalysisKeys;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ProblemFile;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.language.setting.TableKeys;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** The arguments of a submitted job: a command, and then a problem file under any flags, as on one machine. */
record CommandLine(Command command, Settings settings) {
    private static final String USAGE = "Write measure, contributions or optimize, and then a problem file or flags.";
    private static final List<Key<?>> UNSERVED = List.of(ResultKeys.OUT, ResultKeys.REPORT, AnalysisKeys.BETAS);

    enum Command {
        MEASURE,
        CONTRIBUTIONS,
        OPTIMIZE
    }

    static CommandLine of(List<String> arguments, Notes notes) {
        Iterator<String> words = arguments.iterator();
        Command command = command(words.hasNext() ? words.next() : "");
        Settings flags = Settings.EMPTY;
        String file = "";
        while (words.hasNext()) {
            String word = words.next();
            if (word.startsWith("--")) {
                flags = withFlag(flags, word, words);
            } else if (file.isEmpty() && word.matches("(?i).*\\.(ya?ml|json)")) {
                file = word;
            } else if (command == Command.MEASURE) {
                flags = flags.with(ResultKeys.SHOW, word);
            } else {
                throw new InputException('"' + word + "\" belongs to no flag. " + USAGE);
            }
        }
        Settings settings = file.isEmpty()
                ? flags
                : ProblemFile.read(Path.of(file), TableKeys.optionsOf(flags).forSideTables(), notes)
                        .overriddenBy(flags, notes);
        for (Key<?> key : UNSERVED) {
            if (settings.has(key)) {
                notes.warn(key + " has no effect on Spark. The result is the JSON on standard output.");
            }
        }
        return new CommandLine(command, settings);
    }

    private static Command command(String word) {
        for (Command command : Command.values()) {
            if (command.name().toLowerCase(Locale.ROOT).equals(word)) {
                return command;
            }
        }
        throw new InputException((word.isEmpty() ? "" : '"' + word + "\" is no command that runs on Spark. ") + USAGE);
    }

    private static Settings withFlag(Settings flags, String word, Iterator<String> rest) {
        String[] halves = word.substring(2).split("=", 2);
        Key<?> key = Keys.named(halves[0]);
        if (halves.length == 2 || key.form() == Key.Form.SWITCH) {
            return flags.with(key, halves.length == 2 ? halves[1] : "true");
        }
        String value = rest.hasNext() ? rest.next() : "--";
        if (value.startsWith("--")) {
            throw new InputException(key + " lacks its value. Write " + key + " " + key.label() + ".");
        }
        return flags.with(key, value);
    }
}
