package dev.tailcraft.spark;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;

/**
 * The entry for {@code spark-submit}. It takes {@code measure}, {@code contributions} or {@code optimize} with the
 * problem file and flags of the command, and gives the command's JSON and exit codes.
 */
public final class Submit {
    private static final int BAD_INPUT = 2;

    private Submit() {}

    /** Runs one job. It returns on success, because a cluster manager takes any exit for a failure. */
    public static void main(String[] arguments) {
        int code;
        try {
            code = run(
                    List.of(arguments),
                    () -> SparkSession.builder().appName("Tailcraft").getOrCreate(),
                    System.out,
                    System.err);
        } finally {
            SparkSession.getDefaultSession().foreach(session -> {
                session.stop();
                return session;
            });
        }
        if (code != 0) {
            System.exit(code);
        }
    }

    static int run(List<String> arguments, Supplier<SparkSession> spark, PrintStream out, PrintStream err) {
        Notes notes = new Printed(err, new HashSet<>());
        try {
            CommandLine line = CommandLine.of(arguments, notes);
            Result result = Job.run(spark.get(), line, notes);
            out.println(result.text());
            return result.exitCode();
        } catch (InputException | UncheckedIOException e) {
            err.println("Error: " + e.getMessage());
            return BAD_INPUT;
        }
    }

    /** Prints each note once. */
    private record Printed(PrintStream err, Set<String> said) implements Notes {
        @Override
        public synchronized void inform(String message) {
            if (said.add(message)) {
                err.println(message);
            }
        }

        @Override
        public void warn(String message) {
            inform("Warning: " + message);
        }
    }
}
