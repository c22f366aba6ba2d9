package dev.tailcraft.function;

import dev.tailcraft.scenario.Scenarios;

/** What a function of the loss acts on: the problem's own scenarios, another set, or the positions; or its negative. */
public record Argument(Source source, double sign) {
    public static final Argument LOSS = new Argument(new Own(), 1);
    public static final Argument POSITIONS = new Argument(new Positions(), 1);

    /** Where the rows come from. */
    public sealed interface Source {}

    /** The scenarios of the problem or portfolio. */
    public record Own() implements Source {}

    /** Each position as one of equally likely outcomes. */
    public record Positions() implements Source {}

    /** Another scenario set over the same instruments. */
    public record Named(String name, Scenarios scenarios) implements Source {}

    public Argument negated() {
        return new Argument(source, -sign);
    }

    @Override
    public String toString() {
        String name = source instanceof Named named ? named.name() : source instanceof Own ? "loss" : "x";
        return sign < 0 ? "-" + name : name;
    }
}
