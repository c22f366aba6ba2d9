package dev.tailcraft.cli;

import dev.tailcraft.cli.command.Command;
import dev.tailcraft.cli.command.Commands;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import dev.tailcraft.input.Wording;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.ProblemFile;
import dev.tailcraft.language.setting.Settings;
import dev.tailcraft.language.setting.TableKeys;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Turns a parsed command line into settings: those of its problem file, under its flags. */
final class Flags {
    private Flags() {}

    static Settings settings(Command command, ParseResult parsed, Notes notes) {
        List<String> operands = new ArrayList<>();
        for (ArgSpec positional : parsed.commandSpec().positionalParameters()) {
            operands.addAll(positional.originalStringValues());
        }
        Settings flags = Settings.EMPTY;
        String file = null;
        for (String operand : operands) {
            if (operand.startsWith("--")) {
                throw unknownFlag(command, operand.split("=", -1)[0]);
            }
            if (isProblemFile(operand) && file != null) {
                throw new InputException("There are two problem files, " + file + " and " + operand + ". Give one.");
            }
            if (isProblemFile(operand)) {
                file = operand;
            } else {
                flags = flags.with(command.operands().orElseThrow(() -> stray(operand)), operand);
            }
        }
        for (Key<?> key : command.keys()) {
            OptionSpec option = parsed.matchedOption(key.toString());
            if (option != null && key.form() == Key.Form.SWITCH) {
                flags = flags.with(key, String.valueOf(option.<Boolean>getValue()));
            } else if (option != null) {
                for (String text : option.originalStringValues()) {
                    flags = flags.with(key, text);
                }
            }
        }
        return file == null
                ? flags
                : ProblemFile.read(path(file), TableKeys.optionsOf(flags).forSideTables(), notes)
                        .overriddenBy(flags, notes);
    }

    private static boolean isProblemFile(String operand) {
        String name = operand.toLowerCase(Locale.ROOT);
        return name.endsWith(".yaml") || name.endsWith(".yml") || name.endsWith(".json");
    }

    private static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new InputException('"' + file + "\" cannot be a file's name here: " + e.getReason() + ".", e);
        }
    }

    private static InputException stray(String operand) {
        return new InputException('"' + operand + "\" belongs to no flag. Put single quotes around an expression,"
                + " put a flag such as --returns before a table, or end a problem file's name with .yaml.");
    }

    private static InputException unknownFlag(Command command, String flag) {
        List<String> owners = Commands.all().stream()
                .filter(other ->
                        other.keys().stream().anyMatch(key -> key.toString().equals(flag)))
                .map(Command::name)
                .toList();
        String suggestion = Wording.suggestion(
                flag, command.keys().stream().map(Key::toString).toList());
        String remedy = !owners.isEmpty()
                ? "It belongs to " + Wording.list(owners) + "."
                : suggestion.endsWith("?") ? suggestion : "See " + Usage.PROGRAM + " " + command.name() + " --help.";
        return new InputException(command.name() + " has no flag " + flag + ". " + remedy);
    }
}
