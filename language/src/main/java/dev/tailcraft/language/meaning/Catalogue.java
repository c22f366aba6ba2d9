package dev.tailcraft.language.meaning;

import dev.tailcraft.Expression;
import dev.tailcraft.Functions;
import dev.tailcraft.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The name table: each function of a portfolio, with a call that shows its use. A new function is one line here. */
public final class Catalogue {
    private static final Map<String, Entry> ENTRIES = new LinkedHashMap<>();

    /** A function. It reads its own parameters; if it acts on a loss, what is left over names that loss. */
    public record Entry(String example, boolean actsOnLoss, Function<Arguments, Expression> make) {
        boolean needsParameters() {
            return example.endsWith(")");
        }
    }

    static {
        ofLoss("mean_loss", a -> Functions.meanLoss());
        ofLoss("mean_gain", a -> Functions.meanGain());
        ofLoss("var(0.95)", a -> Functions.var(a.number()));
        ofLoss("cvar(0.95)", a -> Functions.cvar(a.number()));
        ofLoss("cvar_lower(0.95)", a -> Functions.cvarLower(a.number()));
        ofLoss("cvar_upper(0.95)", a -> Functions.cvarUpper(a.number()));
        ofLoss("max_loss", a -> Functions.maxLoss());
        ofLoss("var_dev(0.95)", a -> Functions.varDev(a.number()));
        ofLoss("cvar_dev(0.95)", a -> Functions.cvarDev(a.number()));
        ofLoss("max_dev", a -> Functions.maxDev());
        ofLoss("two_tail_var(0.95)", a -> Functions.twoTailVar(a.number()));
        ofLoss("regret(0.01)", a -> Functions.regret(a.number()));
        ofLoss("max_regret(0.01)", a -> Functions.maxRegret(a.number()));
        ofLoss("partial_moment(2, 0.01)", a -> Functions.partialMoment(a.number(), a.number()));
        ofLoss("partial_moment_dev(2)", a -> Functions.partialMomentDev(a.number(), a.hasNumber() ? a.number() : 0));
        ofLoss("prob_exceed(0.01)", a -> Functions.probExceed(a.number()));
        ofLoss("prob_exceed_dev(0.01)", a -> Functions.probExceedDev(a.number()));
        ofLoss("mean_abs", a -> Functions.meanAbs());
        ofLoss("mad", a -> Functions.mad());
        ofLoss("mean_square", a -> Functions.meanSquare());
        ofLoss("rms", a -> Functions.rms());
        ofLoss("variance", a -> Functions.variance());
        ofLoss("std", a -> Functions.std());
        ofLoss("semidev", a -> Functions.semidev());
        ofLoss("normal_var(0.95)", a -> Functions.normalVar(a.number()));
        ofLoss("normal_cvar(0.95)", a -> Functions.normalCvar(a.number()));
        ofLoss("cdar(0.95)", a -> Functions.cdar(a.number()));
        ofLoss("max_drawdown", a -> Functions.maxDrawdown());
        ofLoss("avg_drawdown", a -> Functions.avgDrawdown());
        ofLoss("quantile_error(0.9)", a -> Functions.quantileError(a.number()));
        ofLoss("mixed_quantile_error(0.75, 0.5, 0.9, 0.5)", Catalogue::mixedQuantileError);
        ofLoss("exp_utility(2)", a -> Functions.expUtility(a.number()));
        ofLoss("log_utility", a -> Functions.logUtility());
        ofLoss("power_utility(0.5)", a -> Functions.powerUtility(a.number()));
        ofLoss("evar(0.95)", a -> Functions.evar(a.number()));
        ofLoss("bpoe(0.01)", a -> Functions.bpoe(a.number()));
        ofPositions("turnover", a -> Functions.turnover());
        ofPositions("gross", a -> Functions.gross());
        ofPositions("relative_entropy(prior)", a -> Functions.relativeEntropy(a.column()));
        for (Side side : Side.values()) {
            String suffix = side == Side.BOTH ? "" : "_" + side.name().toLowerCase(Locale.ROOT);
            ofPositions("cardinality" + suffix, a -> Functions.cardinality(side));
            ofPositions("buyin" + suffix + "(0.05)", a -> Functions.buyin(a.number(), side));
            ofPositions("fixed_charge" + suffix + "(fee)", a -> Functions.fixedCharge(a.column(), side));
        }
    }

    private Catalogue() {}

    /** The function of this name, in any case. */
    public static Optional<Entry> find(String name) {
        return Optional.ofNullable(ENTRIES.get(name.toLowerCase(Locale.ROOT)));
    }

    public static List<String> names() {
        return List.copyOf(ENTRIES.keySet());
    }

    private static void ofLoss(String example, Function<Arguments, Expression> make) {
        add(new Entry(example, true, make));
    }

    private static void ofPositions(String example, Function<Arguments, Expression> make) {
        add(new Entry(example, false, make));
    }

    private static void add(Entry entry) {
        int bracket = entry.example().indexOf('(');
        ENTRIES.put(bracket < 0 ? entry.example() : entry.example().substring(0, bracket), entry);
    }

    private static Expression mixedQuantileError(Arguments arguments) {
        List<Double> levels = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        do {
            levels.add(arguments.number());
            shares.add(arguments.number());
        } while (arguments.hasNumber());
        return Functions.mixedQuantileError(levels, shares);
    }
}
