package dev.tailcraft.cli.output;

import dev.tailcraft.input.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** How figures and names are spelt for a person. */
public final class Text {
    private static final int DIGITS = 9;

    private Text() {}

    /** A figure to nine significant digits, or to nine decimals where that is enough to show seven. */
    public static String figure(double value) {
        double size = Math.abs(value);
        return Double.isNaN(value)
                ? "undefined"
                : Wording.number(value, size >= 0.1 ? DIGITS : size >= 0.01 ? DIGITS - 1 : DIGITS - 2);
    }

    /** A rough figure, such as a standard error; blank if it is unknown. */
    public static String rough(double value, int digits) {
        return Double.isNaN(value) ? "" : Wording.number(value, digits);
    }

    /** A number with this many decimals; blank if it is not finite. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : "";
    }

    /** A change in percent with its sign, such as {@code -15.4%}; blank if it is undefined. */
    public static String percent(double change) {
        return Double.isFinite(change) ? (change >= 0.05 ? "+" : "") + fixed(change, 1) + "%" : "";
    }

    /** The decimals at which a column whose largest number has this size shows about seven digits. */
    public static int decimalsFor(double largest) {
        return largest > 0 ? Math.max(0, (largest < 1 ? 5 : 6) - (int) Math.floor(Math.log10(largest))) : 0;
    }

    /** A count with its noun, such as {@code 1 scenario} or {@code 20,000 scenarios}. */
    public static String count(int count, String noun) {
        StringBuilder digits = new StringBuilder(Integer.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits + " " + noun + (count == 1 ? "" : "s");
    }

    /** The parts that are not empty, with a blank line between them. */
    public static String paragraphs(List<String> parts) {
        return String.join(
                        "\n\n",
                        parts.stream()
                                .filter(part -> !part.isEmpty())
                                .map(String::stripTrailing)
                                .toList())
                + "\n";
    }

    /** The text on one line, with a space for each control character. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }
}
