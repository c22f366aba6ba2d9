package dev.tailcraft.io.file;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.frame.Limits;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Opens files and standard input, unpacks them within limits, and words what goes wrong. */
public final class Streams {
    private static final int MOST_NEIGHBOURS = 2_000;

    private Streams() {}

    /** Whether the path is {@code -}. */
    public static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }

    /** A file as messages name it. */
    public static String name(Path path) {
        return isStandardInput(path) ? "standard input" : path.toString();
    }

    /** Opens a file or a pipe. Closing the stream leaves standard input open. */
    public static InputStream open(Path path) throws IOException {
        if (isStandardInput(path)) {
            return new FilterInputStream(System.in) {
                @Override
                public void close() {}
            };
        }
        if (!Files.exists(path)) {
            throw new InputException("There is no file " + path + ". " + nearest(path));
        }
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file in it.");
        }
        // A channel's stream asks for its position, which a pipe does not have.
        return path.getFileSystem().equals(FileSystems.getDefault()) && !Files.isRegularFile(path)
                ? new FileInputStream(path.toFile())
                : Files.newInputStream(path);
    }

    private static String nearest(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.limit(MOST_NEIGHBOURS)
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            String suggestion = Wording.suggestion(String.valueOf(path.getFileName()), names);
            return suggestion.startsWith("Did") ? suggestion : "Check the name; it was sought in " + folder + ".";
        } catch (IOException e) {
            return "Its folder " + folder + " cannot be opened.";
        }
    }

    /** The content of a gzip stream. */
    static InputStream gunzip(String source, InputStream in) throws IOException {
        Counted packed = new Counted(source, in, () -> Long.MAX_VALUE);
        return bounded(source, new GZIPInputStream(packed, 1 << 16), () -> packed.count);
    }

    /** A stream that is refused once it outgrows the bytes that it was unpacked from. */
    static InputStream bounded(String source, InputStream unpacked, LongSupplier packedBytes) {
        return new Counted(source, unpacked, packedBytes);
    }

    /** The reason of a failure, without the path that the exception may repeat. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "it does not exist";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? "it is damaged or incomplete" : reason;
    }

    public static IOException cause(UncheckedIOException wrapper) {
        return Objects.requireNonNull(wrapper.getCause());
    }

    /** The refusal of a file that could not be read. */
    public static InputException unreadable(String source, IOException failure) {
        return new InputException(
                "Cannot read " + source + ": " + reason(failure) + ". Check that it is whole and may be read.",
                failure);
    }

    private static final class Counted extends FilterInputStream {
        private final String source;
        private final LongSupplier packedBytes;
        private long count;

        Counted(String source, InputStream in, LongSupplier packedBytes) {
            super(in);
            this.source = source;
            this.packedBytes = packedBytes;
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            int got = in.read(into, at, length);
            count += Math.max(0, got);
            Limits.requireExpansion(source, packedBytes.getAsLong(), count);
            return got;
        }

        /** Never 0: the gzip reader would take that for the end, and miss members that a pipe has yet to bring. */
        @Override
        public int available() {
            return 1;
        }
    }
}
