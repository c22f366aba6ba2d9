package dev.tailcraft.io.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as written, in its two readings. They differ only where day and month could change places; a reading that is
 * no day of the calendar is null. A time is kept as written, without its zone.
 *
 * @param monthly whether only a month or quarter is given, which stands for its first day
 */
public record DateText(
        @Nullable LocalDateTime dayFirst, @Nullable LocalDateTime monthFirst, boolean monthly) {
    private static final int LONGEST = 64;
    /** Two-digit years below this are in the present century. */
    private static final int CENTURY_PIVOT = 69;

    private static final List<List<String>> MONTHS = List.of(
            List.of("january", "januar", "janvier", "enero"),
            List.of("february", "februar", "février", "febrero"),
            List.of("march", "märz", "mrz", "mars", "marzo"),
            List.of("april", "avril", "abril"),
            List.of("may", "mai", "mayo"),
            List.of("june", "juni", "juin", "junio"),
            List.of("july", "juli", "juillet", "julio"),
            List.of("august", "août", "agosto"),
            List.of("september", "septembre", "septiembre"),
            List.of("october", "oktober", "octobre", "octubre"),
            List.of("november", "novembre", "noviembre"),
            List.of("december", "dezember", "décembre", "diciembre"));
    private static final List<String> WEEKDAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

    /** Compiled only if a date is not a plain ISO day. */
    private static final class Patterns {
        static final Pattern TIME =
                Pattern.compile("[T ,]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AaPp][Mm])?"
                        + " ?(?:Z|[A-Z]{3,4})?(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
        static final Pattern PART = Pattern.compile("\\G[-/., \u00a0]*(?:(\\d{1,8})(?:st|nd|rd|th)?|(\\p{L}+))\\.?");
        static final Pattern PERIOD = Pattern.compile("(\\d{4})[- ]?([QM])(\\d\\d?)|Q(\\d)[- /](\\d{4})");
    }

    /** The date in a cell, or null if it holds none. Bare digits count only as yyyymmdd or yyyymm. */
    public static @Nullable DateText parse(String text) {
        if (text.length() < 6 || text.length() > LONGEST) {
            return null;
        }
        if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
            return certain(whole(text, 0, 4), whole(text, 5, 7), whole(text, 8, 10), LocalTime.MIDNIGHT);
        }
        if (text.chars().filter(Character::isDigit).count() < 2) {
            return null;
        }
        Matcher period = Patterns.PERIOD.matcher(text);
        if (period.matches()) {
            boolean yearFirst = period.group(1) != null;
            int number = Integer.parseInt(period.group(yearFirst ? 3 : 4));
            return month(
                    Integer.parseInt(period.group(yearFirst ? 1 : 5)),
                    "M".equals(period.group(2)) ? number : 3 * number - 2);
        }
        Matcher clock = Patterns.TIME.matcher(text);
        if (text.indexOf(':') < 0 || !clock.find()) {
            return day(text, LocalTime.MIDNIGHT);
        }
        LocalTime time = time(clock);
        return time == null ? null : day(text.substring(0, clock.start()), time);
    }

    /** A moment as ISO 8601 writes it, without the time at midnight. */
    public static String iso(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    private static @Nullable DateText day(String text, LocalTime time) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        int end = 0;
        for (Matcher part = Patterns.PART.matcher(text); part.find(); end = part.end()) {
            if (part.group(1) != null) {
                numbers.add(part.group(1));
                continue;
            }
            String word = part.group(2).toLowerCase(Locale.ROOT);
            if (month == 0 && monthNamed(word) > 0) {
                month = monthNamed(word);
            } else if (!abbreviates(word, WEEKDAYS) && !"年月日".contains(word)) {
                return null;
            }
        }
        if (end < text.length() || numbers.isEmpty() || !Character.isLetterOrDigit(text.charAt(0))) {
            return null;
        }
        return month > 0 ? withMonth(numbers, month, time) : numeric(numbers, text, time);
    }

    private static @Nullable DateText withMonth(List<String> numbers, int month, LocalTime time) {
        String first = numbers.get(0);
        if (numbers.size() != 2) {
            return numbers.size() == 1 ? month(year(first), month) : null;
        }
        return first.length() == 4
                ? certain(year(first), month, Integer.parseInt(numbers.get(1)), time)
                : certain(year(numbers.get(1)), month, Integer.parseInt(first), time);
    }

    private static @Nullable DateText numeric(List<String> numbers, String text, LocalTime time) {
        String first = numbers.get(0);
        int a = Integer.parseInt(first);
        if (numbers.size() == 1) {
            if (first.length() == 8 && a / 1_000_000 >= 18 && a / 1_000_000 <= 21) {
                return certain(a / 10_000, a / 100 % 100, a % 100, time);
            }
            return first.length() == 6 && a / 10_000 >= 18 && a / 10_000 <= 21 ? month(a / 100, a % 100) : null;
        }
        int b = Integer.parseInt(numbers.get(1));
        if (numbers.size() == 2) {
            if (NumberStyle.isNumber(text)) {
                return null;
            }
            return first.length() == 4 ? month(a, b) : numbers.get(1).length() == 4 ? month(b, a) : null;
        }
        if (numbers.size() > 3 || (text.indexOf(',') >= 0 && Character.isDigit(text.charAt(0)))) {
            return null;
        }
        if (first.length() == 4) {
            return certain(a, b, Integer.parseInt(numbers.get(2)), time);
        }
        int year = year(numbers.get(2));
        LocalDateTime dayFirst = at(year, b, a, time);
        LocalDateTime monthFirst = at(year, a, b, time);
        return dayFirst == null && monthFirst == null ? null : new DateText(dayFirst, monthFirst, false);
    }

    private static @Nullable LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(5) != null) {
            hour = hour % 12 + (clock.group(5).equalsIgnoreCase("pm") ? 12 : 0);
        }
        int minute = Integer.parseInt(clock.group(2));
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        int nanos = clock.group(4) == null ? 0 : whole(clock.group(4) + "00000000", 0, 9);
        return hour < 24 && minute < 60 && second < 60 ? LocalTime.of(hour, minute, second, nanos) : null;
    }

    private static int monthNamed(String word) {
        for (int month = 0; month < MONTHS.size(); month++) {
            if (abbreviates(word, MONTHS.get(month))) {
                return month + 1;
            }
        }
        return 0;
    }

    private static boolean abbreviates(String word, List<String> names) {
        return word.length() >= 3 && names.stream().anyMatch(name -> name.startsWith(word));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() == 2) {
            return year + (year < CENTURY_PIVOT ? 2000 : 1900);
        }
        return digits.length() == 4 ? year : -1;
    }

    private static int whole(String text, int from, int to) {
        int value = 0;
        for (int at = from; at < to; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    private static @Nullable DateText month(int year, int month) {
        LocalDateTime start = at(year, month, 1, LocalTime.MIDNIGHT);
        return start == null ? null : new DateText(start, start, true);
    }

    private static @Nullable DateText certain(int year, int month, int day, LocalTime time) {
        LocalDateTime moment = at(year, month, day, time);
        return moment == null ? null : new DateText(moment, moment, false);
    }

    private static @Nullable LocalDateTime at(int year, int month, int day, LocalTime time) {
        try {
            return year < 1000 || month > 12
                    ? null
                    : LocalDate.of(year, month, day).atTime(time);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
