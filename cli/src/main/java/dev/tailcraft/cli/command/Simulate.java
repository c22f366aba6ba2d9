package dev.tailcraft.cli.command;

import dev.tailcraft.cli.output.Result;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.ResultKeys.Sign;
import java.util.List;

/** Saves scenarios with their weights. */
final class Simulate implements Command {
    @Override
    public String name() {
        return "simulate";
    }

    @Override
    public String summary() {
        return "Draw scenarios from a model and save their losses, with any likelihood ratios.";
    }

    @Override
    public String example() {
        return "simulate --normal examples/three-assets/moments.csv --samples 10000 --out losses.parquet";
    }

    @Override
    public List<Key<?>> keys() {
        return SavedScenarios.keys();
    }

    @Override
    public Result run(Job job) {
        return SavedScenarios.save(job, Sign.LOSSES);
    }
}
