package dev.tailcraft.cli.command;

import dev.tailcraft.analysis.Progress;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import dev.tailcraft.io.OutputFile;
import dev.tailcraft.io.TableWriter;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import java.nio.file.Path;
import java.util.Optional;

/** What a command is asked to do. A command takes its output files first, so that a bad one is refused at once. */
public record Job(Settings settings, Notes notes, Progress progress) {
    /** The file that a setting names, checked to be no input and no other output. */
    public Optional<OutputFile> file(Key<Path> key) {
        return settings.all(key).stream()
                .findFirst()
                .map(given -> given.use(path -> {
                    for (Key<?> other : Keys.all()) {
                        if (other.content() == Key.Content.OUTPUT
                                && !other.equals(key)
                                && settings.get(other).orElse(null) instanceof Path taken
                                && taken.toAbsolutePath()
                                        .normalize()
                                        .equals(path.toAbsolutePath().normalize())) {
                            throw new InputException(other + " names the same file. Give each its own.");
                        }
                    }
                    return OutputFile.of(path, settings.inputs());
                }));
    }

    /** The table file that a setting names. */
    Optional<TableWriter> table(Key<Path> key) {
        return file(key).map(file -> TableWriter.of(file, notes));
    }

    /** Where the main table is to be saved, if anywhere. */
    Optional<TableWriter> out() {
        return table(ResultKeys.OUT);
    }

    /** The refusal of a command that exists to write a file, and has none. */
    static InputException lacksOut(String example) {
        return new InputException(
                "There is nowhere to write. Add " + ResultKeys.OUT + ", as in " + ResultKeys.OUT + " " + example + ".");
    }
}
