package dev.tailcraft.solver;

import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Drawdowns;
import dev.tailcraft.form.Entropic;
import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Squares;
import dev.tailcraft.form.Sum;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A program's reductions, by row and part. The exact and the smoothed ones of a hinge form share its running sum. */
final class Reductions {
    final ColumnCache cache = new ColumnCache();

    private final Program program;
    private final IdentityHashMap<Sum.Part, AboveSum> sums = new IdentityHashMap<>();

    Reductions(Program program) {
        this.program = program;
    }

    Program program() {
        return program;
    }

    /** The reductions that one round uses, by row and part. */
    record Table(Reductions source, List<List<Reduction>> byRow) {
        Stream<Reduction> all() {
            return byRow.stream().flatMap(List::stream);
        }

        void focus(Start start, int[] free) {
            all().forEach(reduction -> reduction.focus(start.point(), free, start.noise()));
        }

        int rows() {
            return all().mapToInt(Reduction::rows).sum();
        }

        int widest() {
            return all().mapToInt(Reduction::rows).max().orElse(0);
        }
    }

    Table exact() {
        return all((form, above) -> new BandReduction(form, above, cache));
    }

    Table smoothed() {
        return all(SmoothReduction::new);
    }

    AboveSum aboveSum(Sum.Part part, Hinges form) {
        return sums.computeIfAbsent(part, unused -> new AboveSum(form, program.variables()));
    }

    private Table all(BiFunction<Hinges, AboveSum, Reduction> ofHinges) {
        return new Table(
                this,
                program.sums().stream()
                        .map(sum -> sum.parts().stream()
                                .map(part -> of(part, ofHinges))
                                .toList())
                        .toList());
    }

    private Reduction of(Sum.Part part, BiFunction<Hinges, AboveSum, Reduction> ofHinges) {
        Form form = part.form();
        if (form instanceof Hinges hinges) {
            return ofHinges.apply(hinges, aboveSum(part, hinges));
        }
        if (form instanceof Drawdowns drawdowns) {
            return new DrawdownReduction(drawdowns);
        }
        if (form instanceof Squares squares) {
            return squares.oneSided() ? CurveReduction.of(squares) : new SquaresReduction(squares);
        }
        if (form instanceof Penalties penalties) {
            return CurveReduction.of(penalties);
        }
        if (form instanceof Entropic entropic) {
            return CurveReduction.of(entropic);
        }
        return form instanceof Distances distances
                ? new DistancesReduction(distances, program)
                : new EntropyReduction((Entropy) form);
    }
}
