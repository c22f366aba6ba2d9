package dev.tailcraft.function;

import java.util.Map;
import java.util.Optional;

/**
 * The centre of a distribution that belongs to a deviation (Rockafellar, Uryasev and Zabarankin): regressing by the
 * deviation and taking this statistic of the residual as the intercept equals regressing by the matching error.
 */
public final class Statistic {
    private Statistic() {}

    /** The statistic as a weighted sum of terms, or nothing if the term is no deviation. */
    public static Optional<Map<Term, Double>> of(Term term) {
        if (!(term instanceof Applied applied) || !(applied.argument().source() instanceof Argument.Own)) {
            return Optional.empty();
        }
        Argument side = applied.argument();
        if (applied.function() instanceof TwoTailValueAtRisk range) {
            ValueAtRisk end = new ValueAtRisk(range.level());
            return Optional.of(
                    Map.of(new Applied(end, Argument.LOSS), 0.5, new Applied(end, Argument.LOSS.negated()), -0.5));
        }
        return centre(applied.function()).map(centre -> Map.of(new Applied(centre, side), side.sign()));
    }

    private static Optional<LossFunction> centre(LossFunction function) {
        if (function instanceof Deviation deviation) {
            LossFunction inner = deviation.inner();
            return Optional.of(
                    inner instanceof MaxLoss
                            ? inner
                            : inner.tailLevel()
                                    .<LossFunction>map(ValueAtRisk::new)
                                    .orElse(new Mean(1)));
        }
        boolean spread =
                function == SecondMoment.VARIANCE || function == SecondMoment.STD || function == SecondMoment.SEMIDEV;
        return spread ? Optional.of(new Mean(1)) : Optional.empty();
    }
}
