package dev.tailcraft.io.text;

import dev.tailcraft.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Brings text in any encoding to UTF-8. Bytes that are not UTF-8, and that nothing explains, are Windows-1252. */
public final class Encodings {
    /** What the user is told when that guess was made. */
    public static final String GUESS = "not UTF-8, so taken as Windows-1252 (see --encoding)";

    private static final int SNIFFED = 64;

    private volatile boolean guessed;
    private volatile boolean foreign;

    /** The text of a stream without its byte-order mark: as UTF-8 if its encoding is marked or given, else as it is. */
    public static InputStream open(String source, InputStream in, @Nullable Charset given) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, SNIFFED);
        byte[] head = stream.readNBytes(SNIFFED);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        Charset charset = given;
        int mark = 0;
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            charset = null;
            mark = 3;
        } else if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            charset = Charset.forName("UTF-32");
        } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            charset = StandardCharsets.UTF_16;
        } else if (given == null && isHalfZeros(head, 1)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (given == null && isHalfZeros(head, 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        stream.unread(head, mark, head.length - mark);
        return charset == null ? stream : new Recoded(source, stream, charset);
    }

    /** Whether a stream from {@link #open} differs in length from its file. */
    static boolean isRecoded(InputStream text) {
        return text instanceof Recoded;
    }

    private static boolean isHalfZeros(byte[] head, int parity) {
        int pairs = 0;
        for (int at = 0; at + 1 < head.length; at += 2) {
            pairs += head[at + parity] == 0 && head[at + 1 - parity] != 0 ? 1 : 0;
        }
        return 4 * pairs > head.length;
    }

    /** Decodes bytes from a stream that {@link #open} gave. */
    public String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            guessed = true;
            for (int at = from; at + 2 < to; at++) {
                if ((bytes[at] & bytes[at + 1] & bytes[at + 2]) < 0) {
                    foreign = true;
                }
            }
            return new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
    }

    /** Whether anything was decoded as Windows-1252. */
    public boolean guessed() {
        return guessed;
    }

    /** Whether that gave three accented letters in a row, which suggests another alphabet. */
    boolean looksForeign() {
        return foreign;
    }

    private static final class Recoded extends InputStream {
        private final String source;
        private final Charset charset;
        private final Reader reader;
        private final char[] chars = new char[1 << 13];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Recoded(String source, InputStream in, Charset charset) {
            this.source = source;
            this.charset = charset;
            this.reader = new InputStreamReader(in, charset.newDecoder());
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(into, at, count);
            return count;
        }

        private boolean fill() throws IOException {
            try {
                if (!ready.hasRemaining()) {
                    int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
                    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                        chars[count++] = (char) reader.read();
                    }
                    ready = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
                }
                return ready.hasRemaining();
            } catch (CharacterCodingException e) {
                throw new InputException(
                        source + " is not sound " + charset + " text. Save it as UTF-8, or give the right --encoding.",
                        e);
            }
        }
    }
}
