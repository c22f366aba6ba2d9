package dev.tailcraft;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result of a {@link Regression}. */
public final class Fit {
    private final Solution solution;
    private final @Nullable Portfolio fitted;

    Fit(Solution solution, @Nullable Portfolio fitted) {
        this.solution = solution;
        this.fitted = fitted;
    }

    /** How the solve ended, with its objective, bound and constraints, or the reason that there is no fit. */
    public Solution solution() {
        return solution;
    }

    /** The least error. */
    public double objective() {
        return solution.objective();
    }

    /** The intercept, if there is one, and then each factor's coefficient. */
    public Map<String, Double> coefficients() {
        return residual().positions();
    }

    /** The coefficients as a portfolio whose loss is the residual, so that any function of that can be measured. */
    public Portfolio residual() {
        return fitted == null ? solution.portfolio() : fitted;
    }
}
