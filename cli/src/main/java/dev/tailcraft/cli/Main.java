package dev.tailcraft.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The entry of the {@code tailcraft} command. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] arguments) {
        VectorModule vectors = VectorModule.loadInBackground();
        Terminal terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
        System.exit(new Dispatcher(terminal, () -> vectors.await(terminal)).run(List.of(arguments)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
