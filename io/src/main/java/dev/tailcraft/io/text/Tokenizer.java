package dev.tailcraft.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.tailcraft.io.cell.Words;
import dev.tailcraft.io.frame.Limits;
import dev.tailcraft.io.grid.Line;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a chunk into records and cells, as RFC 4180 has them but with any delimiter and any line ends. */
final class Tokenizer {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** Text that cannot be cut. Its line is counted within the chunk. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final int line;

        Malformed(int line, String complaint) {
            super(complaint, null, false, false);
            this.line = line;
        }
    }

    private final Chunk chunk;
    private final byte[] bytes;
    private final int end;
    private final byte delimiter;
    private final boolean spaced;
    private final Encodings encodings;
    private int at;
    private int line = 1;
    private int recordStart;
    private int recordLine = 1;
    private boolean quoted;
    private boolean open;

    Tokenizer(Chunk chunk, char delimiter, Encodings encodings) {
        this.chunk = chunk;
        this.bytes = chunk.bytes;
        this.end = chunk.length;
        this.delimiter = (byte) delimiter;
        this.spaced = delimiter == ' ';
        this.encodings = encodings;
    }

    /** Moves to the next record, past empty lines. Returns false if no whole record is left. */
    boolean nextRecord() {
        if (open) {
            return false;
        }
        while (at < end && isLineEnd(bytes[at])) {
            passLineEnd();
        }
        recordStart = at;
        recordLine = line;
        return at < end;
    }

    /** The line on which the current record starts; after the last record, the line on which the rest starts. */
    int recordLine() {
        return recordLine;
    }

    /** Where the current record starts; after the last one, the start of a record that goes on in the next chunk. */
    int recordStart() {
        return recordStart;
    }

    /** Whether the current record has a quoted cell that goes on in the next chunk. */
    boolean isOpen() {
        return open;
    }

    /** The whole current record, however much of it was read before. Null if it goes on in the next chunk. */
    @Nullable
    Line record() {
        at = recordStart;
        line = recordLine;
        List<String> cells = new ArrayList<>();
        boolean marked = true;
        do {
            String cell = cell();
            cells.add(cell);
            marked &= quoted || cell.isEmpty();
            if (cells.size() > Limits.COLUMNS) {
                throw new Malformed(
                        recordLine,
                        "there are more than " + Limits.COLUMNS
                                + " columns, which is the limit. Scenarios go in rows and instruments in columns.");
            }
        } while (nextCell());
        return open ? null : new Line(recordLine, cells, null, marked);
    }

    /** The next record that is not blank, or null if no whole one is left. */
    @Nullable
    Line nextLine() {
        while (nextRecord()) {
            Line next = record();
            if (next != null && next.extent() > 0) {
                return next;
            }
        }
        return null;
    }

    /** Moves past the delimiter after a cell. Returns false at the end of the record. */
    boolean nextCell() {
        if (spaced) {
            passBlanks();
            return at < end && !isLineEnd(bytes[at]);
        }
        if (at < end && bytes[at] == delimiter) {
            at++;
            return true;
        }
        return false;
    }

    /** Reads a cell that is a bare number with the given decimal mark. Otherwise stays and returns NaN. */
    double bareNumber(byte mark) {
        byte[] text = bytes;
        passBlanks();
        int start = at;
        int i = start < end && text[start] == '-' ? start + 1 : start;
        int first = i;
        long mantissa = 0;
        int point = -1;
        for (; i < end; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (text[i] == mark && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        int digits = i - first - (point < 0 ? 0 : 1);
        int stop = i < end && (text[i] | 0x20) == 'e' ? afterExponent(i) : i;
        if (digits == 0 || stop - start > Limits.CELL_BYTES || (stop < end && !endsCell(text[stop]))) {
            return Double.NaN;
        }
        at = stop;
        if (stop == i && digits <= EXACT_DIGITS) {
            // Both operands are exact, so the quotient is rounded correctly.
            double size = mantissa / POWERS_OF_TEN[point < 0 ? 0 : i - point - 1];
            return first > start ? -size : size;
        }
        if (point < 0 || mark == '.') {
            return JavaDoubleParser.parseDouble(text, start, stop - start);
        }
        text[point] = '.';
        double value = JavaDoubleParser.parseDouble(text, start, stop - start);
        text[point] = mark;
        return value;
    }

    private int afterExponent(int letter) {
        int first =
                letter + 1 < end && (bytes[letter + 1] == '-' || bytes[letter + 1] == '+') ? letter + 2 : letter + 1;
        int i = first;
        while (i < end && bytes[i] >= '0' && bytes[i] <= '9') {
            i++;
        }
        return i > first ? i : letter;
    }

    /** Reads a cell as tidy text. */
    String cell() {
        passBlanks();
        quoted = at < end && bytes[at] == '"';
        int firstLine = line;
        String inside = quoted ? quotedText() : "";
        int start = at;
        while (at < end && !endsCell(bytes[at])) {
            at++;
        }
        if (at - start > Limits.CELL_BYTES) {
            throw tooLong(line, "Check the --delimiter.");
        }
        String outside = at == start ? "" : encodings.decode(bytes, start, at);
        if (line > firstLine && !outside.isBlank()) {
            throw unclosed(firstLine);
        }
        return Words.tidy(quoted ? inside.concat(outside) : outside);
    }

    private String quotedText() {
        int firstLine = line;
        int start = ++at;
        while (at < end) {
            if (at - start > Limits.CELL_BYTES) {
                throw tooLong(firstLine, "Check that its quote is closed.");
            }
            if (isLineEnd(bytes[at])) {
                passLineEnd();
            } else if (bytes[at++] == '"') {
                if (at == end || bytes[at] != '"') {
                    return encodings.decode(bytes, start, at - 1).replace("\"\"", "\"");
                }
                at++;
            }
        }
        if (chunk.last) {
            throw unclosed(firstLine);
        }
        open = true;
        return "";
    }

    private static Malformed unclosed(int line) {
        return new Malformed(line, "a quote is never closed. Close it, and double each quote inside a cell.");
    }

    private static Malformed tooLong(int line, String remedy) {
        return new Malformed(
                line, "a cell is longer than " + Limits.CELL_BYTES + " bytes, which is the limit. " + remedy);
    }

    private void passBlanks() {
        while (at < end && (bytes[at] == ' ' || (spaced && bytes[at] == '\t'))) {
            at++;
        }
    }

    private void passLineEnd() {
        at += bytes[at] == '\r' && at + 1 < end && bytes[at + 1] == '\n' ? 2 : 1;
        line++;
    }

    private boolean endsCell(byte b) {
        return b == delimiter || isLineEnd(b) || (spaced && b == '\t');
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }
}
