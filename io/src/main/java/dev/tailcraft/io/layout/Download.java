package dev.tailcraft.io.layout;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.cell.PriceField;
import dev.tailcraft.io.cell.Words;
import dev.tailcraft.io.frame.Column;
import dev.tailcraft.io.frame.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks one price for each instrument from a vendor's download, which has open, high, low, close and volume. */
final class Download {
    private static final String SEPARATORS = " ._-:/,|";

    /** A column as a field of an instrument, whose name is empty if the file is about one alone. */
    private record Quote(Column column, String instrument, String heading, PriceField field) {}

    private Download() {}

    /** Whether the columns are the fields of a download rather than instruments. */
    static boolean isOne(List<Column> columns) {
        return quotes(columns).stream().anyMatch(quote -> quote.field() == PriceField.OTHER);
    }

    /** The columns of prices, named after their instruments. Where only fields are named, the instrument is the file. */
    static List<Column> prices(String source, String fileName, List<Column> columns, Reading reading) {
        List<Quote> quotes = quotes(columns);
        Optional<String> wanted = reading.options().field();
        List<String> asked = new ArrayList<>(reading.options().columns());
        if (wanted.isEmpty() && !asked.isEmpty() && Columns.names(columns).containsAll(asked)) {
            return columns;
        }
        reading.options().benchmark().ifPresent(asked::add);
        if (quotes.isEmpty()) {
            return wanted.map(field ->
                            List.of(columns.get(Columns.require(source, Columns.names(columns), field, "--field"))
                                    .named(fileName)))
                    .orElseGet(() -> without(
                            columns,
                            column -> Words.key(column.name()).endsWith("volume") && !asked.contains(column.name()),
                            reading));
        }
        Map<String, List<Quote>> byInstrument = new LinkedHashMap<>();
        for (Quote quote : quotes) {
            byInstrument
                    .computeIfAbsent(quote.instrument(), name -> new ArrayList<>())
                    .add(quote);
        }
        List<Column> prices = new ArrayList<>();
        byInstrument.forEach((instrument, fields) -> {
            Optional<Quote> chosen = wanted.isPresent()
                    ? fields.stream()
                            .filter(quote -> Words.key(quote.heading()).equals(Words.key(wanted.get())))
                            .findFirst()
                    : fields.stream()
                            .filter(quote -> quote.field() != PriceField.OTHER)
                            .min(Comparator.comparing(Quote::field));
            Quote best = chosen.orElseThrow(() -> new InputException(source + " has no "
                    + wanted.map(Words::quote).orElse("closing price")
                    + (instrument.isEmpty() ? "" : " for " + Words.quote(instrument))
                    + ". Choose from "
                    + Wording.quotedList(fields.stream().map(Quote::heading).toList()) + " with --field."));
            reading.assume("prices from " + Words.quote(best.heading()));
            // A repeated heading stays, so that it is refused or settled like any other.
            fields.stream()
                    .filter(quote -> quote.heading().equals(best.heading()))
                    .forEach(quote -> prices.add(quote.column().named(instrument.isEmpty() ? fileName : instrument)));
        });
        Set<Column> rest = new LinkedHashSet<>(columns);
        quotes.forEach(quote -> rest.remove(quote.column()));
        if (!byInstrument.containsKey("")) {
            rest.stream().filter(column -> !column.isText()).forEach(prices::add);
        } else {
            // Beside bare fields, other columns are further facts about the one instrument, unless they are asked for.
            prices.addAll(without(List.copyOf(rest), column -> Columns.find(asked, column.name()) < 0, reading));
        }
        return prices;
    }

    private static List<Column> without(List<Column> columns, Predicate<Column> unwanted, Reading reading) {
        List<Column> out = columns.stream().filter(unwanted).toList();
        if (!out.isEmpty()) {
            reading.assume("left out " + Wording.quotedList(Columns.names(out)));
        }
        return columns.stream().filter(unwanted.negate()).toList();
    }

    /**
     * The columns that are fields, or none if the table is no download. Shares trade as LOW, OPEN and NAV, so a few such
     * names among many others prove nothing.
     */
    private static List<Quote> quotes(List<Column> columns) {
        List<Quote> quotes = new ArrayList<>();
        for (Column column : columns) {
            Quote quote = quote(column);
            if (quote != null) {
                quotes.add(quote);
            }
        }
        long numeric = columns.stream().filter(column -> !column.isText()).count();
        boolean priced = quotes.stream().anyMatch(quote -> quote.field() != PriceField.OTHER);
        boolean closed = quotes.stream().anyMatch(quote -> quote.field().compareTo(PriceField.CLOSE) <= 0);
        long kinds = quotes.stream()
                .map(quote -> Words.key(quote.heading()))
                .distinct()
                .count();
        boolean most = 2L * quotes.size() > numeric;
        // "Gold Price" beside "Oil Price" is a name.
        boolean justNames = quotes.stream()
                .allMatch(quote ->
                        quote.field() == PriceField.PRICE && !quote.instrument().isEmpty());
        boolean download = !justNames && ((most && (priced || kinds >= 3)) || (closed && kinds >= 2));
        return download ? quotes : List.of();
    }

    /** Reads {@code Close}, {@code ACME Close}, {@code ACME.Adjusted}, {@code Close_ACME} or {@code ('Close', 'ACME')}. */
    private static @Nullable Quote quote(Column column) {
        String name = column.name();
        if (name.startsWith("(")) {
            name = name.replaceFirst("^\\('([^']*)', '([^']*)'\\)$", "$1 $2");
        } else if (name.startsWith(". ", 1) && Character.isDigit(name.charAt(0))) {
            name = name.substring(3);
        }
        PriceField whole = PriceField.of(name);
        if (whole != null) {
            return new Quote(column, "", name, whole);
        }
        Quote best = null;
        for (int at = 1; at < name.length() - 1 && name.length() < 200; at++) {
            if (SEPARATORS.indexOf(name.charAt(at)) >= 0) {
                String before = name.substring(0, at).strip();
                String after = name.substring(at + 1).strip();
                best = better(better(best, column, before, after), column, after, before);
            }
        }
        return best;
    }

    /** The longer heading wins, so that {@code ACME Adj Close} is not the close of {@code ACME Adj}. */
    private static @Nullable Quote better(@Nullable Quote best, Column column, String instrument, String heading) {
        PriceField field = PriceField.of(heading);
        if (field == null
                || !Character.isLetter(heading.charAt(0))
                || Words.key(instrument).isEmpty()) {
            return best;
        }
        // In "LOW Close" and "Close LOW" alike, capitals are the ticker's.
        boolean wins = best == null
                || (Words.isCapitals(best.heading()) == Words.isCapitals(heading)
                        ? Words.key(heading).length()
                                > Words.key(best.heading()).length()
                        : Words.isCapitals(best.heading()));
        return wins ? new Quote(column, instrument, heading, field) : best;
    }
}
