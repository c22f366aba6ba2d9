package dev.tailcraft.cli;

import dev.tailcraft.cli.command.Interruption;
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
        Terminal terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
        // The launcher sets this if standard error is a terminal, which Java cannot tell.
        if (Boolean.getBoolean("tailcraft.progress")) {
            terminal.bar().start();
        }
        Interruption.exit(new Dispatcher(terminal).run(List.of(arguments)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
