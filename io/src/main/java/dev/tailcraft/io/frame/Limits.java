package dev.tailcraft.io.frame;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;

/** How large input may be. The limits lie far above real use, and stop a damaged file before it exhausts the machine. */
public final class Limits {
    public static final int CELL_BYTES = 1 << 16;
    public static final int LINE_BYTES = 1 << 25;
    public static final int COLUMNS = 200_000;
    public static final int ROWS = 2_000_000_000;

    private static final long ALWAYS_UNPACKED = 1L << 27;
    private static final int EXPANSION = 700;
    private static final double USABLE_HEAP = 0.9;

    private Limits() {}

    /** Refuses a table that is too wide or too long. */
    public static void requireShape(String source, long rows, long columns) {
        if (columns > COLUMNS) {
            throw new InputException(source + " has more than " + COLUMNS
                    + " columns, which is the limit. Scenarios go in rows and instruments in columns.");
        }
        if (rows > ROWS) {
            throw new InputException(source + " has more than " + ROWS + " rows, which is the limit. Use a part.");
        }
    }

    /** Refuses compressed data that grow as no real table does. */
    public static void requireExpansion(String source, long packed, long unpacked) {
        if (unpacked > ALWAYS_UNPACKED && unpacked / EXPANSION > packed) {
            throw new InputException(source + " decompresses to over " + size(ALWAYS_UNPACKED) + " and over "
                    + EXPANSION + " times its size, which is the limit. If it is sound, store it uncompressed.");
        }
    }

    /** Whether the heap has room for this many more bytes. */
    public static boolean fits(long bytes) {
        if (bytes > room() && bytes < Runtime.getRuntime().maxMemory()) {
            System.gc();
        }
        return bytes <= room();
    }

    /** Refuses a job that needs more memory than the heap has left. */
    public static void requireMemory(String source, long bytes) {
        if (!fits(bytes)) {
            throw tooLarge(source, "about " + size(bytes));
        }
    }

    /** The refusal of a job that needs the given amount of memory. */
    public static InputException tooLarge(String source, String amount) {
        return new InputException(source + " needs " + amount + " of memory, and Java may use "
                + size(Runtime.getRuntime().maxMemory()) + " in all. Allow more with Java's option -Xmx,"
                + " or keep the scenarios in a .npy or Parquet file and give --storage disk.");
    }

    /** A number of bytes as people say it. */
    public static String size(long bytes) {
        return bytes >= 1 << 30
                ? Wording.number(bytes / 0x1p30, 3) + " GiB"
                : Wording.number(bytes / 0x1p20, 3) + " MiB";
    }

    private static long room() {
        Runtime runtime = Runtime.getRuntime();
        return (long) (USABLE_HEAP * runtime.maxMemory()) - (runtime.totalMemory() - runtime.freeMemory());
    }
}
