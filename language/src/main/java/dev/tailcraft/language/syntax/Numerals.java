package dev.tailcraft.language.syntax;

import java.math.BigDecimal;

/** Numbers as expressions and settings spell them. */
public final class Numerals {
    private static final int LONGEST = 400;

    private Numerals() {}

    /** The value of a decimal number with an optional percent sign, or NaN. 99.9% is exactly the double 0.999. */
    public static double valueOf(String text) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        try {
            BigDecimal exact = new BigDecimal(digits.replace('−', '-'));
            double value = (percent ? exact.scaleByPowerOfTen(-2) : exact).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException | ArithmeticException e) {
            return Double.NaN;
        }
    }
}
