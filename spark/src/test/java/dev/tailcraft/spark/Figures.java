package dev.tailcraft.spark;

import static dev.tailcraft.Functions.*;

import dev.tailcraft.Loss;
import dev.tailcraft.Quantity;
import java.util.List;

/** A use of every function that runs on Spark. */
final class Figures {
    static final List<Quantity> ALL = List.of(
            meanLoss(),
            var(0.95),
            cvar(0.95),
            cvar(0.999),
            cvar(0.2),
            cvarLower(0.9),
            cvarUpper(0.9),
            maxLoss(),
            varDev(0.99),
            cvarDev(0.9),
            maxDev(),
            regret(0),
            regret(0.013),
            maxRegret(0.01),
            maxRegret(100),
            cvar(0.9).of(Loss.OWN.negated()),
            cvarDev(0.9)
                    .of(Loss.OWN.negated())
                    .times(2)
                    .plus(turnover())
                    .minus(meanGain())
                    .plus(3),
            meanGain().over(cvar(0.9).plus(1)));

    private Figures() {}
}
