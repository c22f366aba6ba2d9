package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Rows;
import dev.tailcraft.kernel.Indices;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Merges scenarios that are the same in every cell, such as those of a credit book in which nobody defaults. Thousands
 * of them on one threshold would fill any band.
 */
final class Duplicates {
    private static final int SAMPLED_CELLS = 1 << 16;

    /** Merging costs a few passes, so it is done only if a sample has at least this share of repeats. */
    private static final double WORTHWHILE = 0.05;

    private final Map<Scenarios, Optional<Merged>> merged = new HashMap<>();

    /** The first of each kind, and for each scenario the number of its kind. */
    private record Merged(Scenarios firsts, int[] kinds) {}

    private Duplicates() {}

    static Program mergedIn(Program program) {
        return program.withForms(new Duplicates()::merge);
    }

    private Form merge(Form form) {
        if (!(form instanceof Form.OverScenarios whole)) {
            return form;
        }
        Rows rows = whole.rows();
        return merged.computeIfAbsent(rows.scenarios(), Duplicates::of)
                .<Form>map(found -> {
                    double[] weights = new double[found.firsts().count()];
                    for (int j = 0; j < found.kinds().length; j++) {
                        weights[found.kinds()[j]] += whole.weights()[j];
                    }
                    return whole.over(new Rows(found.firsts(), rows.sign(), rows.shift()), weights);
                })
                .orElse(form);
    }

    private static Optional<Merged> of(Scenarios scenarios) {
        int count = scenarios.count();
        if (count < 256 || scenarios.streams()) {
            return Optional.empty();
        }
        int wanted = Math.max(
                32, Math.min(256, SAMPLED_CELLS / scenarios.instruments().count()));
        int[] sample = Sides.spread(count, count / wanted, 0);
        if (Arrays.stream(hashes(scenarios, sample)).distinct().count() > (1 - WORTHWHILE) * sample.length) {
            return Optional.empty();
        }
        long[] hashes = hashes(scenarios, Vectors.range(count));
        long[] distinct = Arrays.stream(hashes).sorted().distinct().toArray();
        int[] numbers = new int[distinct.length];
        int[] kinds = new int[count];
        Indices firsts = new Indices();
        for (int j = 0, seen = 0; j < count; j++) {
            int k = Arrays.binarySearch(distinct, hashes[j]);
            if (numbers[k] == 0) {
                numbers[k] = ++seen;
                firsts.add(j);
            }
            kinds[j] = numbers[k] - 1;
        }
        return Optional.of(new Merged(
                new Rows(scenarios, 1, Affine.ZERO).select(firsts.toArray()).scenarios(), kinds));
    }

    /** 64 bits for each row: among ten million different rows, the chance that any two agree is 3 in a million. */
    private static long[] hashes(Scenarios scenarios, int[] rows) {
        int[] columns = Vectors.range(scenarios.instruments().count());
        double[] offsets = scenarios.offsets().orElse(new double[0]);
        long[] hashes = new long[rows.length];
        ColumnCache.readByRows(scenarios, rows, columns, (first, count, cells) -> {
            for (int j = 0; j < count; j++) {
                long hash = mix(1, offsets.length == 0 ? 0 : offsets[rows[first + j]]);
                for (int i = 0; i < columns.length; i++) {
                    hash = mix(hash, cells[j * columns.length + i]);
                }
                hashes[first + j] = hash;
            }
        });
        return hashes;
    }

    private static long mix(long hash, double cell) {
        long mixed = hash ^ Double.doubleToRawLongBits(cell + 0.0);
        mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L + 1;
    }
}
