package dev.tailcraft.cli.command;

import dev.tailcraft.ModelFormat;
import dev.tailcraft.Problem;
import dev.tailcraft.cli.output.Json;
import dev.tailcraft.cli.output.Result;
import dev.tailcraft.input.InputException;
import dev.tailcraft.io.OutputFile;
import dev.tailcraft.language.Study;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ProblemKeys;
import dev.tailcraft.language.setting.ResultKeys;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Saves a problem for another solver. */
final class Export implements Command {
    @Override
    public String name() {
        return "export";
    }

    @Override
    public String summary() {
        return "Save a problem as MPS or LP, by the ending of --out, for another solver.";
    }

    @Override
    public String example() {
        return "export examples/market/least-cvar.yaml --out problem.mps";
    }

    @Override
    public List<Key<?>> keys() {
        return Commands.keys(
                Keys.ofScenarios(),
                ProblemKeys.TOPIC.keys(),
                ResultKeys.LET,
                ResultKeys.JSON,
                ResultKeys.REPORT,
                ResultKeys.OUT);
    }

    @Override
    public Result run(Job job) {
        Optimize.requireObjective(job.settings());
        OutputFile out = job.file(ResultKeys.OUT).orElseThrow(() -> Job.lacksOut("problem.mps"));
        ModelFormat format = formatOf(out.path());
        Study study = Study.of(job.settings(), job.notes());
        Problem problem = study.problem();
        out.write(stream -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            format.write(problem, text);
            text.flush();
        });
        return Result.of(
                "Saved " + out.path() + ", over " + Figures.size(study.scenarios()) + ".\n",
                Json.object("out", out.path(), "format", format.name().toLowerCase(Locale.ROOT)));
    }

    private static ModelFormat formatOf(Path file) {
        for (ModelFormat format : ModelFormat.values()) {
            if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
                return format;
            }
        }
        throw new InputException("The name " + file + " does not say which format to write. End it with .mps or .lp.");
    }
}
