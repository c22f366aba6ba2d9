package dev.tailcraft.function;

import dev.tailcraft.form.Affine;

/** The state of translating one problem into solver forms: its scenarios, and the variables added so far. */
public final class Lowering {
    private final Context context;
    private int variables;

    public Lowering(Context context) {
        this.context = context;
        this.variables = context.instruments().count();
    }

    public Context context() {
        return context;
    }

    /** Adds an unbounded variable, over which the solver minimises too. */
    public Affine freeVariable() {
        return Affine.variable(variables++);
    }

    /** The number of variables, positions included. */
    public int variables() {
        return variables;
    }
}
