package dev.tailcraft.language.setting;

import dev.tailcraft.Bounds;
import dev.tailcraft.Budget;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.language.setting.Key.Content;
import dev.tailcraft.language.syntax.Numerals;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The kinds of value that settings have, each read from text alike for a flag and for a problem file. */
final class Types {
    static final Key.Type<Path> INPUT = new Key.Type<>("FILE", Content.INPUT, List.of(), Types::path);
    static final Key.Type<Path> OUTPUT = new Key.Type<>("FILE", Content.OUTPUT, List.of(), Types::path);
    static final Key.Type<String> EXPRESSION =
            new Key.Type<>("EXPR", Content.EXPRESSION, List.of(), (text, folder) -> text);
    static final Key.Type<Boolean> TRUTH = plain("true|false", Types::truth);
    static final Key.Type<Integer> COUNT = plain("N", text -> (int) whole(text, 1, Integer.MAX_VALUE - 8));
    static final Key.Type<Integer> LINE = plain("N", text -> (int) whole(text, 0, Integer.MAX_VALUE));
    static final Key.Type<Long> SEED = plain("N", text -> whole(text, Long.MIN_VALUE, Long.MAX_VALUE));
    static final Key.Type<LocalDate> DATE = plain("DATE", Days::parse);
    static final Key.Type<Duration> SECONDS = plain("SECONDS", Types::seconds);
    static final Key.Type<Bounds> BOUNDS = plain("LO:HI", Types::bounds);
    static final Key.Type<Budget> BUDGET = plain("N|COLUMN|none", Types::budget);
    static final Key.Type<Character> DELIMITER = plain("CHAR", Types::delimiter);
    static final Key.Type<Charset> ENCODING = plain("NAME", Types::encoding);
    static final Key.Type<Settings> SOURCE =
            new Key.Type<>("NAME=KIND:FILE", Content.SETTINGS, List.of(), Types::source);

    private static final int LONGEST_WHOLE = 40;

    private Types() {}

    static Key.Type<String> text(String label) {
        return plain(label, text -> text);
    }

    static Key.Type<Double> number(String label) {
        return plain(label, Types::decimal);
    }

    /** One of an enum's constants, spelt in lower case with hyphens. */
    static <E extends Enum<E>> Key.Type<E> choice(E[] constants) {
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(spelling(constant.name()));
        }
        return new Key.Type<>(String.join("|", words), Content.OTHER, List.copyOf(words), (text, folder) -> {
            int index = words.indexOf(spelling(text));
            if (index < 0) {
                throw new InputException('"' + text + "\" is not a choice. " + Wording.suggestion(text, words));
            }
            return constants[index];
        });
    }

    /** A key or choice in its one proper spelling. */
    static String spelling(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    private static <T> Key.Type<T> plain(String label, Function<String, T> reader) {
        return new Key.Type<>(label, Content.OTHER, List.of(), (text, folder) -> reader.apply(text));
    }

    private static Path path(String text, Path folder) {
        try {
            return text.equals("-")
                    ? Path.of(text)
                    : text.startsWith("~/")
                            ? Path.of(System.getProperty("user.home"), text.substring(2))
                            : folder.resolve(text);
        } catch (InvalidPathException e) {
            throw new InputException('"' + text + "\" cannot be a file's name here: " + e.getReason() + ".", e);
        }
    }

    private static boolean truth(String text) {
        return switch (spelling(text)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new InputException('"' + text + "\" is not a choice. Write true or false.");
        };
    }

    private static double decimal(String text) {
        double value = numberOrNaN(text);
        if (Double.isNaN(value)) {
            throw new InputException('"' + text + "\" is not a number. Write one as in 0.25, 25%, 1/4 or 1e6.");
        }
        return value;
    }

    private static double numberOrNaN(String text) {
        int slash = text.indexOf('/');
        double value = slash < 0
                ? Numerals.valueOf(text)
                : Numerals.valueOf(text.substring(0, slash).strip())
                        / Numerals.valueOf(text.substring(slash + 1).strip());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Groups of three digits are thousands whatever stands between them, since a count has no fraction. */
    private static long whole(String text, long least, long most) {
        String refusal = '"' + text + "\" does not fit here. Write a whole number"
                + (least < 0 ? "." : " from " + least + " to " + most + ".");
        if (text.length() > LONGEST_WHOLE) {
            throw new InputException(refusal);
        }
        String digits = text.matches("[1-9]\\d{0,2}([,_' ]\\d{3})+") ? text.replaceAll("\\D", "") : text;
        if (text.matches("\\d+\\.\\d{3}")) {
            throw new InputException('"' + text + "\" could have a fraction or thousands. Write it without the point.");
        }
        try {
            long value = new BigDecimal(digits).longValueExact();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InputException(refusal, e);
        }
        throw new InputException(refusal);
    }

    private static Duration seconds(String text) {
        double seconds = decimal(text);
        if (seconds < 0) {
            throw new InputException("The time is negative. Give a number of seconds, such as 60.");
        }
        return Duration.ofNanos((long) (Math.min(seconds, 1e9) * 1e9));
    }

    private static Bounds bounds(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Bounds.NONE;
        }
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InputException('"' + text + "\" is not a range. Write LO:HI as in 0:0.25, leave a side empty as"
                    + " in 0: or :0.25, or write none.");
        }
        return new Bounds(end(ends[0].strip(), "-"), end(ends[1].strip(), ""));
    }

    private static double end(String text, String sign) {
        boolean open =
                text.isEmpty() || Arrays.asList(sign + "inf", sign + "infinity").contains(spelling(text));
        return open ? Double.parseDouble(sign + "Infinity") : decimal(text);
    }

    private static Budget budget(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Budget.NONE;
        }
        return text.codePoints().anyMatch(Character::isLetter) && Double.isNaN(numberOrNaN(text))
                ? Budget.keeping(text)
                : Budget.of(decimal(text));
    }

    private static char delimiter(String text) {
        return switch (spelling(text)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            default -> {
                if (text.length() != 1) {
                    throw new InputException('"' + text + "\" is not a delimiter. Give one character, tab or space.");
                }
                yield text.charAt(0);
            }
        };
    }

    private static Charset encoding(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new InputException('"' + text + "\" is not an encoding. Give one such as UTF-8 or windows-1252.", e);
        }
    }

    private static Settings source(String text, Path folder) {
        if (text.startsWith("{")) {
            return ProblemFile.parseSet(text, folder);
        }
        int colon = text.indexOf(':');
        for (Key<Path> kind : SourceKeys.KINDS) {
            if (colon > 0 && kind.name().equals(text.substring(0, colon).strip())) {
                return Settings.EMPTY.withValue(
                        kind, path(text.substring(colon + 1).strip(), folder));
            }
        }
        throw new InputException('"' + text + "\" does not say what the file holds. Write it as in losses:stress.csv,"
                + " or with more settings as in {returns: stress.csv, percent: true}.");
    }
}
