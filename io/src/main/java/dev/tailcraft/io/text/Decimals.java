package dev.tailcraft.io.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/**
 * Reads digits eight at a time and rounds them to the nearest double, in the cases that are quick. It follows Lemire, "Number
 * parsing at a gigabyte per second" (2021), but gives up wherever one 64-bit product does not settle the rounding.
 */
final class Decimals {
    /** The most significant digits that an unsigned long holds. */
    static final int DIGITS = 19;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] TENS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};
    private static final int SCALES = 48;
    private static final int EXACT_POWERS = 23;
    private static final double[] POWERS = new double[EXACT_POWERS];
    /** The leading 64 bits of {@code 10^-scale}, rounded down, which are to be divided by {@code 2^SHIFTS[scale]}. */
    private static final long[] RECIPROCALS = new long[SCALES];

    private static final int[] SHIFTS = new int[SCALES];

    static {
        for (int scale = 0; scale < SCALES; scale++) {
            BigInteger power = BigInteger.TEN.pow(scale);
            SHIFTS[scale] = 63 + power.subtract(BigInteger.ONE).bitLength();
            RECIPROCALS[scale] =
                    BigInteger.ONE.shiftLeft(SHIFTS[scale]).divide(power).longValue();
            if (scale < EXACT_POWERS) {
                POWERS[scale] = power.doubleValue();
            }
        }
    }

    private Decimals() {}

    /** Eight characters, the first in the lowest byte, with each digit as its value. */
    static long word(byte[] text, int at) {
        return (long) WORDS.get(text, at) ^ 0x3030303030303030L;
    }

    /** How many of a word's characters are digits, before the first that is not. */
    static int leadingDigits(long word) {
        return Long.numberOfTrailingZeros(((word + 0x7676767676767676L) | word) & 0x8080808080808080L) >>> 3;
    }

    /** A number with the first digits of a word written after it. They are summed in pairs, fours and eights. */
    static long append(long digits, long word, int count) {
        int spare = 4 * (Long.BYTES - count);
        long ones = word << spare << spare;
        long pairs = (10 * ones + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return digits * TENS[count] + ((10_000 * fours + (fours >>> 32)) & 0xffffffffL);
    }

    /** The double nearest to {@code digits / 10^scale}, where the digits are unsigned; NaN if that is not quick. */
    static double nearest(long digits, int scale) {
        if (scale < 0 || scale >= SCALES) {
            return Double.NaN;
        }
        if (digits >>> 32 == 0 && scale < EXACT_POWERS) {
            // Both operands are exact, so the quotient is rounded correctly.
            return (double) digits / POWERS[scale];
        }
        if (digits == 0) {
            return 0;
        }
        int zeros = Long.numberOfLeadingZeros(digits);
        long normal = digits << zeros;
        long reciprocal = RECIPROCALS[scale];
        // The unsigned product's upper half; both factors have their top bit set. The truth is less than 2 above it.
        long product = Math.multiplyHigh(normal, reciprocal) + normal + reciprocal;
        int dropped = 10 + (int) (product >>> 63);
        long half = 1L << (dropped - 1);
        long shortOfHalf = half - (product & (2 * half - 1));
        if (shortOfHalf >>> 1 == 0) {
            return Double.NaN;
        }
        long significand = (product >>> dropped) + (shortOfHalf >>> 63);
        long exponent = dropped + 64L - zeros - SHIFTS[scale];
        return Double.longBitsToDouble(((exponent + 1074) << 52) + significand);
    }
}
