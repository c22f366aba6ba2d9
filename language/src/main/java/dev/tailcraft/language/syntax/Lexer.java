package dev.tailcraft.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Cuts an expression into tokens. The signs and quotes that word processors put in are read as the plain ones. */
final class Lexer {
    private static final String OPENING_QUOTES = "\"'`“‘„";
    private static final List<String> CLOSING_QUOTES = List.of("\"", "'", "`", "”\"", "’'", "“”");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("<=", "<="),
            Map.entry(">=", ">="),
            Map.entry("==", "=="),
            Map.entry("!=", "!="),
            Map.entry("<>", "!="),
            Map.entry("**", "^"),
            Map.entry("=", "=="),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("×", "*"));

    enum Kind {
        NUMBER,
        WORD,
        QUOTED,
        /** An instrument's name in square brackets. */
        INDEX,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, Span span) {}

    private final String source;
    private int at;

    private Lexer(String source) {
        this.source = source;
    }

    static List<Token> tokens(String source) {
        Lexer lexer = new Lexer(source);
        List<Token> tokens = new ArrayList<>();
        for (lexer.skip(Lexer::isBlank); lexer.at < source.length(); lexer.skip(Lexer::isBlank)) {
            tokens.add(lexer.next());
        }
        tokens.add(new Token(Kind.END, "", lexer.from(lexer.at)));
        return tokens;
    }

    private Token next() {
        int start = at;
        char first = source.charAt(at);
        if (isDigit(first) || (first == '.' && sees(1, Lexer::isDigit))) {
            return number();
        }
        if (Character.isLetter(first) || first == '_') {
            skip(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
            return new Token(Kind.WORD, from(start).text(), from(start));
        }
        if (isQuote(first)) {
            return new Token(Kind.QUOTED, quoted(), from(start));
        }
        return first == '[' ? index() : symbol();
    }

    private Token number() {
        int start = at;
        skip(Lexer::isDigit);
        if (sees(0, c -> c == '.')) {
            at++;
            skip(Lexer::isDigit);
        }
        int sign = sees(1, c -> c == '+' || c == '-') ? 1 : 0;
        if (sees(0, c -> c == 'e' || c == 'E') && sees(1 + sign, Lexer::isDigit)) {
            at += 1 + sign;
            skip(Lexer::isDigit);
        }
        String digits = from(start).text();
        int end = at;
        skip(Lexer::isBlank);
        boolean percent = sees(0, c -> c == '%');
        at = percent ? at + 1 : end;
        return new Token(Kind.NUMBER, percent ? digits + "%" : digits, from(start));
    }

    private String quoted() {
        int start = at++;
        String closing = CLOSING_QUOTES.get(OPENING_QUOTES.indexOf(source.charAt(start)));
        skip(c -> closing.indexOf(c) < 0);
        if (at == source.length()) {
            throw from(start).error("This quote is never closed. Add the closing quote.");
        }
        return source.substring(start + 1, at++);
    }

    private Token index() {
        int start = at++;
        skip(Lexer::isBlank);
        String name;
        if (sees(0, Lexer::isQuote)) {
            name = quoted();
            skip(Lexer::isBlank);
        } else {
            int first = at;
            skip(c -> c != ']');
            name = from(first).text().strip();
        }
        if (!sees(0, c -> c == ']')) {
            throw from(start).error("This bracket is never closed. Add \"]\" after the instrument's name.");
        }
        at++;
        return new Token(Kind.INDEX, name, from(start));
    }

    private Token symbol() {
        int start = at;
        at += at + 2 <= source.length() && SYMBOLS.containsKey(source.substring(at, at + 2))
                ? 2
                : Character.charCount(source.codePointAt(at));
        String typed = from(start).text();
        if (!SYMBOLS.containsKey(typed) && !"+-*/^(),<>".contains(typed)) {
            throw from(start).error("\"" + typed + "\" has no meaning here. " + remedy(typed));
        }
        return new Token(Kind.SYMBOL, SYMBOLS.getOrDefault(typed, typed), from(start));
    }

    private static String remedy(String symbol) {
        return switch (symbol) {
            case "&", "|", "!" -> "Join conditions with and, or and not; write abs(...) for an absolute value.";
            case ";" -> "Give each constraint on its own, and separate arguments with commas.";
            default -> "Remove it, or put the name that holds it in quotes.";
        };
    }

    private boolean sees(int ahead, IntPredicate test) {
        return at + ahead < source.length() && test.test(source.charAt(at + ahead));
    }

    private void skip(IntPredicate test) {
        while (sees(0, test)) {
            at++;
        }
    }

    private Span from(int start) {
        return new Span(source, start, at);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isQuote(int c) {
        return OPENING_QUOTES.indexOf(c) >= 0;
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
