package dev.tailcraft.discrete;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Minimise a mixture, subject to a convex program's limits and bounds, to mixtures that must not be positive, and to
 * whole lots.
 *
 * @param convex has no objective
 */
public record DiscreteProgram(Mixture objective, List<Mixture> limits, Program convex, Lots lots) {
    /** To exceed a threshold is to clear it by this share of the outcomes' size, which measuring tells from a tie. */
    private static final double CLEARANCE = 1e-8;

    /**
     * Reads a program in which some variables stand for jumps.
     *
     * @param size gives the order of magnitude of outcomes
     */
    public static DiscreteProgram of(
            Program program, Map<Integer, Jump> jumps, Lots lots, ToDoubleFunction<Events> size) {
        Box box = new Box(program.lower(), program.upper()).copy();
        jumps.keySet().forEach(variable -> box.set(variable, 0, 0));
        for (int i = 0; i < lots.sizes().length; i++) {
            box.set(i, lots.above(i, box.lower()[i]), lots.below(i, box.upper()[i]));
        }
        List<Program.Limit> convex = new ArrayList<>();
        List<Mixture> limits = new ArrayList<>();
        for (Program.Limit limit : program.limits()) {
            Mixture mixture = split(limit.sum(), jumps, size);
            if (mixture.uses().isEmpty()) {
                convex.add(limit);
            } else {
                limits.add(asQuantile(mixture));
                if (limit.equality()) {
                    limits.add(asQuantile(split(limit.sum().times(-1), jumps, size)));
                }
            }
        }
        return new DiscreteProgram(
                split(program.objective(), jumps, size),
                List.copyOf(limits),
                new Program(Sum.ZERO, List.copyOf(convex), box.lower(), box.upper()),
                lots);
    }

    private static Mixture split(Sum sum, Map<Integer, Jump> jumps, ToDoubleFunction<Events> size) {
        Affine affine = sum.affine();
        List<Mixture.Use> uses = new ArrayList<>();
        double constant = affine.constant();
        for (int k = 0; k < affine.indices().length; k++) {
            Jump jump = jumps.get(affine.indices()[k]);
            double weight = affine.coefficients()[k];
            if (weight < 0 && jump instanceof Jump.Quantile quantile) {
                uses.add(new Mixture.Use(-weight, quantile.negated()));
            } else if (weight < 0 && jump instanceof Jump.Chance chance) {
                Events events = chance.events();
                double gap = CLEARANCE * Math.max(Math.abs(chance.threshold()), size.applyAsDouble(events));
                uses.add(new Mixture.Use(-weight, new Jump.Chance(events.negated(), -chance.threshold() - gap)));
                constant += weight * events.mass();
            } else if (jump != null) {
                uses.add(new Mixture.Use(weight, jump));
            }
        }
        int[] plain = Vectors.where(affine.indices().length, k -> !jumps.containsKey(affine.indices()[k]));
        int[] indices = new int[plain.length];
        for (int k = 0; k < plain.length; k++) {
            indices[k] = affine.indices()[plain[k]];
        }
        Affine rest = new Affine(indices, Vectors.pick(affine.coefficients(), plain), constant);
        return new Mixture(new Sum(rest, sum.parts()), List.copyOf(uses));
    }

    /** A cap on one chance is a cap on a quantile, which tells by how much it is missed. */
    private static Mixture asQuantile(Mixture limit) {
        Mixture.Use use = limit.uses().get(0);
        if (limit.uses().size() > 1 || !limit.convex().isConstant() || !(use.jump() instanceof Jump.Chance chance)) {
            return limit;
        }
        double tail = -limit.convex().affine().constant() / use.weight();
        Jump.Quantile quantile = Jump.Quantile.beyond(chance.events(), Math.max(0, tail));
        if (tail < -1e-15 || quantile.allowance() >= chance.events().mass()) {
            return new Mixture(Sum.of(Affine.constant(tail < 0 ? 1 : -1)), List.of());
        }
        return new Mixture(Sum.of(Affine.constant(0 - chance.threshold())), List.of(new Mixture.Use(1, quantile)));
    }

    public int positions() {
        return lots.sizes().length;
    }

    public Box box() {
        return new Box(convex.lower(), convex.upper());
    }

    /** The objective, then the limits that have jumps. */
    public List<Mixture> mixtures() {
        return Stream.concat(Stream.of(objective), limits.stream()).toList();
    }

    /** The jumps of one kind, in the order of the mixtures. */
    public <J extends Jump> List<J> jumps(Class<J> kind) {
        return mixtures().stream()
                .flatMap(mixture -> mixture.uses().stream())
                .map(Mixture.Use::jump)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public boolean has(Class<? extends Jump> kind) {
        return mixtures().stream().anyMatch(mixture -> mixture.has(kind));
    }

    /** The program without its jumps, with their mixtures' convex parts as they are. */
    public Program skeleton() {
        List<Program.Limit> all = new ArrayList<>(convex.limits());
        limits.stream()
                .filter(limit -> !limit.convex().isConstant())
                .forEach(limit -> all.add(Program.Limit.atMostZero(limit.convex())));
        return convex.withObjective(objective.convex()).withLimits(all);
    }
}
