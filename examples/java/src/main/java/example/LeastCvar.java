package example;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.meanGain;

import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.input.Notes;
import dev.tailcraft.language.Study;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.nio.file.Path;

/** Solves a problem written in Java, and then each problem file that is named as an argument. */
public final class LeastCvar {
    public static void main(String[] files) {
        Scenarios scenarios = Scenarios.ofReturns(Instruments.named("shares", "bonds"), new double[][] {
            {0.08, -0.01}, {-0.12, 0.03}, {0.05, 0.01}, {0.11, 0.00}, {-0.02, 0.01}
        });
        Solution solution = Problem.over(scenarios)
                .minimize(cvar(0.8))
                .subjectTo(meanGain().atLeast(0.01))
                .solve();
        System.out.println(solution);

        for (String file : files) {
            System.out.println(Study.read(Path.of(file), Notes.IGNORE).solve());
        }
    }
}
