package dev.tailcraft.solver;

import dev.tailcraft.form.Form;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.kernel.Tune;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/** The same program on a quarter of its scenarios, whose optimum is a good start for the whole. */
final class Subsample {
    private static final int SHARE = 4;

    private final Map<Scenarios, Sample> samples = new IdentityHashMap<>();
    private boolean shrunk;

    private record Sample(int[] rows, Scenarios scenarios) {}

    private Subsample() {}

    /** Empty if no form has enough scenarios to be worth it. */
    static Optional<Program> of(Program program) {
        Subsample subsample = new Subsample();
        Program smaller = program.withForms(subsample::shrink);
        return subsample.shrunk ? Optional.of(smaller) : Optional.empty();
    }

    private Form shrink(Form form) {
        if (!(form instanceof Form.OverScenarios whole) || !isLarge(whole)) {
            return form;
        }
        Rows rows = whole.rows();
        Sample known = samples.get(rows.scenarios());
        int[] chosen = known == null ? choose(rows.count()) : known.rows();
        double[] weights = Vectors.pick(whole.weights(), chosen);
        double factor = Vectors.sum(whole.weights()) / Vectors.sum(weights);
        if (!(factor < 100 * SHARE)) {
            return form; // The weight sits on a few scenarios that the sample missed.
        }
        Sample sample = samples.computeIfAbsent(rows.scenarios(), all -> new Sample(chosen, all.select(chosen)));
        shrunk = true;
        return whole.over(new Rows(sample.scenarios(), rows.sign(), rows.shift()), Vectors.times(factor, weights));
    }

    /** A sample must keep some scenarios in the tail, or its optimum fits their noise. */
    private static boolean isLarge(Form.OverScenarios form) {
        int count = form.rows().count();
        boolean thinTail = form instanceof Hinges hinges
                && hinges.threshold() == Threshold.FREE
                && count / Vectors.sum(hinges.weights()) < Tune.MINTAIL
                && count < 20 * Tune.MINROWS;
        return count >= Tune.MINROWS && !thinTail;
    }

    /** One row from each run of four, at an offset that no period in the data is likely to match. */
    private static int[] choose(int count) {
        int[] rows = new int[count / SHARE];
        Arrays.setAll(rows, k -> SHARE * k + (int) (((k + count) * 0x9E3779B97F4A7C15L) >>> 62));
        return rows;
    }
}
