package dev.tailcraft.benchmarks.lp;

import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.benchmarks.Timing;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Races Tailcraft, warm, against every {@link Peer} on the textbook LP and on its dual. Arguments are {@link Case}s,
 * after {@code --limit=SECONDS} (default 60; 0 runs no peer) and {@code --peers=REGEX}. A peer is stopped at the limit,
 * or once it has clearly lost to an earlier one.
 */
public final class Race {
    /** Peers stop at their default tolerances, about 1e-7. */
    private static final double AGREEMENT = 1e-5;

    private Race() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        double limit = 60;
        String peers = ".*";
        for (String argument : arguments) {
            if (argument.startsWith("--limit=")) {
                limit = Double.parseDouble(argument.substring("--limit=".length()));
            } else if (argument.startsWith("--peers=")) {
                peers = argument.substring("--peers=".length());
            } else {
                race(Case.parse(argument), limit, peers);
            }
        }
    }

    private static void race(Case chosen, double limit, String peers) throws IOException, InterruptedException {
        Problem problem = chosen.problem(chosen.load());
        double ours = Timing.warm(() -> Timing.solve(problem));
        Solution solution = Timing.solve(problem);
        double optimum = solution.objective();
        System.out.printf(
                Locale.ROOT,
                "%s: Tailcraft %.4f s, optimum %.10g, gap %.0e%n",
                chosen,
                ours,
                optimum,
                Math.abs(solution.bound() / optimum - 1));
        double best = limit;
        String winner = "none within the limit";
        for (boolean dual : limit > 0 ? List.of(true, false) : List.<Boolean>of()) {
            for (Peer peer : Peer.values()) {
                String name = peer + (dual ? " on the dual" : " on the textbook LP");
                if (name.matches(peers)) {
                    double allowed = Math.min(limit, 1.25 * best + 0.5);
                    Optional<Peer.Run> run = PeerProcess.run(chosen, peer, dual, allowed);
                    System.out.printf(
                            Locale.ROOT,
                            "  %-40s %s%n",
                            name,
                            run.map(found -> describe(found, optimum))
                                    .orElse(String.format(Locale.ROOT, "over %.1f s", allowed)));
                    if (run.isPresent()
                            && agrees(run.get(), optimum)
                            && run.get().seconds() < best) {
                        best = run.get().seconds();
                        winner = name;
                    }
                }
            }
        }
        if (limit > 0) {
            System.out.printf(Locale.ROOT, "  fastest peer: %s, %.3f s; ratio %.1f%n", winner, best, best / ours);
        }
    }

    private static boolean agrees(Peer.Run run, double optimum) {
        return Math.abs(run.optimum() / optimum - 1) < AGREEMENT;
    }

    private static String describe(Peer.Run run, double optimum) {
        return String.format(
                Locale.ROOT,
                "%.3f s, optimum %.10g%s",
                run.seconds(),
                run.optimum(),
                agrees(run, optimum) ? "" : "  DISAGREES");
    }
}
