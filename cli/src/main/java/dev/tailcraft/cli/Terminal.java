package dev.tailcraft.cli;

import dev.tailcraft.cli.output.Text;
import dev.tailcraft.input.Notes;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;

/** The two output streams. The result alone goes to the first; each note goes to the second, once. */
final class Terminal implements Notes {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> said = new HashSet<>();

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    @Override
    public synchronized void inform(String message) {
        if (said.add(message)) {
            // Messages quote cells and names, whose control characters must not steer the terminal.
            message.lines().forEach(line -> err.println(Text.printable(line)));
            err.flush();
        }
    }

    @Override
    public void warn(String message) {
        inform("Warning: " + message);
    }

    void fail(String message) {
        inform("Error: " + message);
    }
}
