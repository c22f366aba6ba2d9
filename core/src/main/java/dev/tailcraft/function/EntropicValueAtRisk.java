package dev.tailcraft.function;

import dev.tailcraft.form.Entropic;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import java.util.Optional;

/** The tightest bound on VaR and CVaR from Chernoff's inequality (Ahmadi-Javid). */
public record EntropicValueAtRisk(Confidence level) implements LossFunction {
    @Override
    public String spelling() {
        return "evar";
    }

    @Override
    public Optional<Confidence> tailLevel() {
        return Optional.of(level);
    }

    @Override
    public double value(RandomLoss loss, Point point) {
        return form(loss).at(point);
    }

    @Override
    public double[] gradient(RandomLoss loss, Point point) {
        return form(loss).gradient(point);
    }

    @Override
    public Sum lower(RandomLoss loss, Lowering lowering) {
        return Sum.of(form(loss));
    }

    private Entropic form(RandomLoss loss) {
        return new Entropic(loss.rows(), Vectors.times(1 / loss.tail(level), loss.weights()));
    }
}
