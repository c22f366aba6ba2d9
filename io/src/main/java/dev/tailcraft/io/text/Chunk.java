package dev.tailcraft.io.text;

import dev.tailcraft.input.InputException;
import dev.tailcraft.io.frame.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Whole lines of a file, in a buffer that is used again and again. Even the last one has a line end, at which a scan stops. */
final class Chunk {
    /** The buffer is this much longer than its lines, so that a whole word can be read at any place in them. */
    private static final int SLACK = 16;

    byte[] bytes;
    int length;
    /** Whether the file ends here. */
    boolean last;

    Chunk(int capacity) {
        bytes = new byte[capacity];
    }

    /** These lines after the rest of a record that an earlier chunk left open. */
    Chunk after(byte[] open) {
        Chunk joined = new Chunk(open.length + length + SLACK);
        System.arraycopy(open, 0, joined.bytes, 0, open.length);
        System.arraycopy(bytes, 0, joined.bytes, open.length, length);
        joined.length = open.length + length;
        joined.last = last;
        return joined;
    }

    /** Cuts a stream into chunks at line ends. For one thread at a time. */
    static final class Cutter {
        private final String source;
        private final InputStream in;
        private byte[] rest = {};

        Cutter(String source, InputStream in) {
            this.source = source;
            this.in = in;
        }

        /** Replaces a chunk's lines with the next ones. */
        void fill(Chunk chunk) throws IOException {
            chunk.length = 0;
            extend(chunk, chunk.bytes.length);
        }

        /** Adds at least one line to a chunk, and as many as fit the given capacity. */
        void extend(Chunk chunk, int capacity) throws IOException {
            int start = chunk.length;
            int filled = start + rest.length;
            if (chunk.bytes.length < Math.max(capacity, filled + 2 * SLACK)) {
                chunk.bytes = Arrays.copyOf(chunk.bytes, Math.max(capacity, 2 * (filled + SLACK)));
            }
            System.arraycopy(rest, 0, chunk.bytes, start, rest.length);
            while (true) {
                filled += in.readNBytes(chunk.bytes, filled, chunk.bytes.length - SLACK - filled);
                chunk.last = filled < chunk.bytes.length - SLACK;
                if (chunk.last) {
                    chunk.bytes[filled++] = '\n';
                }
                chunk.length = chunk.last ? filled : afterLastLine(chunk.bytes, start, filled);
                if (chunk.last || chunk.length > start) {
                    rest = Arrays.copyOfRange(chunk.bytes, chunk.length, filled);
                    return;
                }
                if (filled - start >= Limits.LINE_BYTES) {
                    throw new InputException(source + " has a line of more than " + Limits.size(Limits.LINE_BYTES)
                            + ", which is the limit. Check that it is a table, with a line for each row.");
                }
                chunk.bytes = Arrays.copyOf(chunk.bytes, Math.min(2 * filled, start + Limits.LINE_BYTES) + SLACK);
            }
        }

        /** A final carriage return does not count, since its line feed may follow. */
        private static int afterLastLine(byte[] bytes, int start, int filled) {
            int at = filled;
            while (at > start && bytes[at - 1] != '\n' && (bytes[at - 1] != '\r' || at == filled)) {
                at--;
            }
            return at;
        }
    }
}
