package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import dev.tailcraft.io.option.ReadOptions;
import dev.tailcraft.scenario.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** A folder to write files in, and a record of what the user is told. */
abstract class FileFixture implements Notes {
    static final ReadOptions DEFAULTS = ReadOptions.DEFAULTS;
    static final ReadOptions DROP = DEFAULTS.withMissing(ReadOptions.Missing.DROP);

    final List<String> told = new ArrayList<>();
    final List<String> warned = new ArrayList<>();

    @TempDir
    Path folder;

    @Override
    public void inform(String message) {
        told.add(message);
    }

    @Override
    public void warn(String message) {
        warned.add(message);
    }

    TableReader reader() {
        return reader(DEFAULTS);
    }

    TableReader reader(ReadOptions options) {
        return TableReader.of(options, this);
    }

    TableWriter writer(Path file) {
        return TableWriter.of(OutputFile.of(file, List.of()), this);
    }

    /** A file {@code t.csv} in which a slash between blanks stands for a line end. */
    Path csv(String text) {
        return csv("t.csv", text);
    }

    Path csv(String name, String text) {
        return file(name, (text.replace(" / ", "\n") + "\n").getBytes(StandardCharsets.UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertReturns(Scenarios scenarios, int instrument, double... returns) {
        assertThat(Arrays.stream(scenarios.column(instrument))
                        .map(loss -> -loss)
                        .toArray())
                .containsExactly(returns, within(1e-13));
    }

    static void assertRefused(ThrowingCallable action, String... phrases) {
        assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(phrases);
    }

    static void assertSame(Scenarios actual, Scenarios expected) {
        assertThat(actual.instruments().names())
                .isEqualTo(expected.instruments().names());
        assertThat(actual.count()).isEqualTo(expected.count());
        for (int i = 0; i < expected.instruments().count(); i++) {
            assertThat(Arrays.mismatch(actual.column(i), expected.column(i)))
                    .as("first wrong row of column %d", i)
                    .isEqualTo(-1);
        }
    }
}
