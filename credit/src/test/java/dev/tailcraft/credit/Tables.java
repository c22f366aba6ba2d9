package dev.tailcraft.credit;

import dev.tailcraft.input.Notes;
import dev.tailcraft.scenario.Instruments;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tables for tests, from plain comma-separated text. */
final class Tables {
    private Tables() {}

    /** Keeps every note and warning. */
    static final class Heard implements Notes {
        final List<String> messages = new ArrayList<>();

        @Override
        public void inform(String message) {
            messages.add(message);
        }

        @Override
        public void warn(String message) {
            messages.add("Warning: " + message);
        }
    }

    /** Rows end at a line break or a semicolon. */
    static Instruments of(String text) {
        List<String[]> lines = text.replace(';', '\n')
                .lines()
                .map(line -> line.strip().split(",", -1))
                .toList();
        List<String[]> rows = lines.subList(1, lines.size());
        Instruments table = Instruments.named(rows.stream().map(row -> row[0]).toList());
        for (int c = 1; c < lines.get(0).length; c++) {
            int column = c;
            List<String> texts = rows.stream().map(row -> row[column]).toList();
            table = table.withCells(
                    lines.get(0)[c],
                    texts,
                    texts.stream().mapToDouble(Tables::number).toArray());
        }
        return table.withOrigins(IntStream.range(0, rows.size())
                .mapToObj(row -> "t.csv, line " + (row + 2))
                .toList());
    }

    static Instruments shared(String name) {
        return read(Path.of(System.getProperty("shared.data"), "credit", name));
    }

    static Instruments example(String name) {
        return read(Path.of(System.getProperty("project.root"), "examples", "credit", name));
    }

    private static Instruments read(Path file) {
        try {
            return of(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double number(String text) {
        if (!text.matches("-?[\\d.]+(e-?\\d+)?%?")) {
            return Double.NaN;
        }
        return Double.parseDouble(text.replace("%", "e-2"));
    }
}
