package dev.tailcraft.language.setting;

import dev.tailcraft.input.InputException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a setting's date in any usual spelling that can mean only one day. */
final class Days {
    private static final List<String> SPELLINGS = List.of(
            "uuuu M d", "uuuuMMdd", "d M uuuu", "M d uuuu", "d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu");

    private Days() {}

    static LocalDate parse(String text) {
        String spaced = text.replaceAll("[-/., ]+", " ");
        List<LocalDate> readings = SPELLINGS.stream()
                .flatMap(spelling -> reading(spaced, spelling))
                .distinct()
                .toList();
        if (readings.size() == 1) {
            return readings.get(0);
        }
        throw new InputException(
                readings.isEmpty()
                        ? '"' + text + "\" is not a date. Write it year first, as in 2024-03-31."
                        : '"' + text + "\" can mean two days. Write " + readings.get(0) + " or " + readings.get(1)
                                + ".");
    }

    private static Stream<LocalDate> reading(String text, String spelling) {
        try {
            return Stream.of(LocalDate.parse(
                    text,
                    new DateTimeFormatterBuilder()
                            .parseCaseInsensitive()
                            .appendPattern(spelling)
                            .toFormatter(Locale.ENGLISH)
                            .withResolverStyle(ResolverStyle.STRICT)));
        } catch (DateTimeParseException e) {
            return Stream.empty();
        }
    }
}
