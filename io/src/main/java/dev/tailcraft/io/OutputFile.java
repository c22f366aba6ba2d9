package dev.tailcraft.io;

import dev.tailcraft.input.InputException;
import dev.tailcraft.io.file.Streams;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written whole or not at all. The content goes to a new file beside it, which takes its place only once
 * it is on the disk, so that a failure, a full disk or a kill leaves an earlier file as it was.
 */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        /** Writes to a buffered stream, which it may close. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Checks at once that the file can be written, and that it is none of the inputs under any name or link. */
    public static OutputFile of(Path path, Collection<Path> inputs) {
        OutputFile file = new OutputFile(path);
        inputs.forEach(file::requireNot);
        Path target = file.target();
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new InputException(path + " is a folder. Name a file to write.");
        }
        if (!file.isDevice()) {
            if (!Files.isDirectory(folder)) {
                throw new InputException(
                        "Cannot write " + path + ": there is no folder " + folder + ". Create it first.");
            }
            if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
                throw new InputException("Cannot write " + path + ": permission is denied. Choose another place.");
            }
        }
        return file;
    }

    void requireNot(Path input) {
        Path read = Streams.isStandardInput(input) ? Path.of("/dev/stdin") : input;
        try {
            Path folder = target().getParent();
            boolean same = Files.isRegularFile(path) && Files.exists(read) && Files.isSameFile(path, read);
            if (same
                    || (Files.isDirectory(read)
                            && folder != null
                            && Files.exists(folder)
                            && Files.isSameFile(folder, read))) {
                throw new InputException("Writing " + path + " would overwrite the input " + Streams.name(input)
                        + ". Choose another name.");
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The path as it was given. */
    public Path path() {
        return path;
    }

    /** Writes text as UTF-8. */
    public void writeText(String text) {
        write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes any content. A failure to write is an {@link InputException}; other exceptions pass through. */
    public void write(Content content) {
        try {
            if (isDevice()) {
                try (OutputStream out = Files.newOutputStream(path)) {
                    pour(content, out);
                }
            } else {
                replace(target(), content);
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(Streams.cause(e));
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                ".tailcraft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        Thread sweeper = new Thread(() -> draft.toFile().delete());
        unlessEnding(() -> Runtime.getRuntime().addShutdownHook(sweeper));
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                pour(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(sweeper));
        }
    }

    private static void unlessEnding(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException e) {
            // A result may be saved while the process ends, after an interrupt. Hooks are then past changing.
        }
    }

    private static void pour(Content content, OutputStream sink) throws IOException {
        OutputStream out = new BufferedOutputStream(sink, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(out);
        out.flush();
    }

    /** A pipe or a device cannot be replaced, and is written as it is. */
    private boolean isDevice() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    /** The file behind any symbolic links, which are to stay links. */
    private Path target() {
        Path target = path.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return target;
    }

    private InputException failure(IOException cause) {
        return new InputException(
                "Cannot write " + path + ": " + Streams.reason(cause)
                        + ". Any earlier file of that name is unchanged. Make room, or choose another place.",
                cause);
    }
}
