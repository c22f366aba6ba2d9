package dev.tailcraft.cli;

import dev.tailcraft.cli.command.Command;
import dev.tailcraft.cli.command.Commands;
import dev.tailcraft.cli.command.Job;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.io.OutputFile;
import dev.tailcraft.language.setting.ResultKeys;
import dev.tailcraft.language.setting.Settings;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Runs one command line, and turns every way in which it can end into a message and an exit code. */
final class Dispatcher {
    private static final int FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final List<String> HELP = List.of("help", "--help", "-h");

    private final Terminal terminal;

    Dispatcher(Terminal terminal) {
        this.terminal = terminal;
    }

    int run(List<String> arguments) {
        try {
            int code = dispatch(arguments);
            if (terminal.out().checkError()) {
                terminal.fail("The result could not be written to standard output. Check the pipe or the disk.");
                return FAULT;
            }
            return code;
        } catch (InputException | UncheckedIOException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.fail("The job needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that it may use. Allow more, as in TAILCRAFT_OPTS=-Xmx64g, use fewer scenarios,"
                    + " or leave a .npy or Parquet file on disk with --storage disk.");
            return BAD_INPUT;
        } catch (RuntimeException | StackOverflowError e) {
            terminal.fail("This is a fault in Tailcraft, not in your input. Please report it with these lines.");
            e.printStackTrace(terminal.err());
            terminal.err().flush();
            return FAULT;
        }
    }

    private int dispatch(List<String> arguments) {
        if (arguments.isEmpty()) {
            terminal.inform(Usage.overview());
            return BAD_INPUT;
        }
        String first = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        if (HELP.contains(first)) {
            return rest.isEmpty() ? print(Usage.overview()) : dispatch(List.of(rest.get(0), "--help"));
        }
        if (first.equals("--version") || first.equals("-V")) {
            return print(Usage.version() + "\n");
        }
        if (first.equals(Usage.COMPLETION)) {
            return print(rest.isEmpty() ? Usage.completionScript() : Usage.completionHelp());
        }
        for (Command command : Commands.all()) {
            if (command.name().equals(first)) {
                return run(command, rest);
            }
        }
        throw new InputException("There is no command \"" + first + "\". "
                + Wording.suggestion(
                        first, Commands.all().stream().map(Command::name).toList()));
    }

    private int run(Command command, List<String> arguments) {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            return print(Usage.help(command));
        }
        Settings settings = Flags.settings(command, arguments, terminal);
        Job job = new Job(settings, terminal, terminal.bar());
        Optional<OutputFile> report = job.file(ResultKeys.REPORT);
        settings.all(ResultKeys.REPORT).forEach(given -> given.use(Dispatcher::requireHtml));
        Result result = command.run(job);
        report.ifPresent(file -> file.writeText(result.report()
                .get()
                .with(Provenance.of(command.name(), arguments, settings, terminal.remarks()))
                .warning(terminal.warnings())
                .html()));
        print(settings.isOn(ResultKeys.JSON) ? Json.of(result.json()) : result.text());
        return result.exitCode();
    }

    private static Path requireHtml(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
            throw new InputException("A report is a web page. End its name with .html; a browser prints it to PDF.");
        }
        return file;
    }

    private int print(String text) {
        terminal.bar().stop();
        terminal.out().print(text);
        return 0;
    }
}
