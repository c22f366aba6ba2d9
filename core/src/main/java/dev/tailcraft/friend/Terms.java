package dev.tailcraft.friend;

import dev.tailcraft.Summand;
import dev.tailcraft.function.Term;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Shows Tailcraft's other modules which function a {@link Summand} holds, without showing it to users. */
public final class Terms {
    private static final VarHandle TERM;

    static {
        try {
            TERM = MethodHandles.privateLookupIn(Summand.class, MethodHandles.lookup())
                    .findVarHandle(Summand.class, "term", Term.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    private Terms() {}

    /** The function, without its weight. */
    public static Term of(Summand summand) {
        return (Term) TERM.get(summand);
    }
}
