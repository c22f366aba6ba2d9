package dev.tailcraft.benchmarks.lp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs a peer in a JVM of its own, because not every one honours a time limit or gives its memory back. */
public final class PeerProcess {
    private static final String READY = "ready";
    private static final String RESULT = "result ";
    private static final int SECONDS_TO_BUILD = 120;
    /** A quick peer is repeated for this long and its best time counts, so that it is as warm as Tailcraft. */
    private static final double SECONDS_TO_REPEAT = 1;

    private PeerProcess() {}

    /** The peer's best run, or nothing if it did not finish within the limit. */
    static Optional<Peer.Run> run(Case chosen, Peer peer, boolean dual, double limit)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-XX:MaxRAMPercentage=50",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PeerProcess.class.getName(),
                        chosen.text(),
                        peer.name(),
                        Boolean.toString(dual))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        Thread reader = new Thread(() -> {
            process.inputReader()
                    .lines()
                    .filter(line -> line.equals(READY) || line.startsWith(RESULT))
                    .forEach(lines::add);
            lines.add("");
        });
        reader.setUncaughtExceptionHandler((thread, closed) -> lines.add(""));
        reader.start();
        try {
            List<Peer.Run> runs = new ArrayList<>();
            while (READY.equals(lines.poll(SECONDS_TO_BUILD, TimeUnit.SECONDS))) {
                String line = lines.poll((long) (1000 * limit), TimeUnit.MILLISECONDS);
                if (line == null || !line.startsWith(RESULT)) {
                    break;
                }
                String[] words = line.split(" ", -1);
                runs.add(new Peer.Run(Double.parseDouble(words[1]), Double.parseDouble(words[2])));
            }
            return runs.stream().min(Comparator.comparingDouble(Peer.Run::seconds));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    /** Takes a case, a peer and whether to solve the dual. */
    public static void main(String[] arguments) {
        Case chosen = Case.parse(arguments[0]);
        SparseLp textbook = chosen.textbook(chosen.load());
        SparseLp lp = Boolean.parseBoolean(arguments[2]) ? textbook.dual() : textbook;
        double spent = 0;
        for (int repeat = 0; repeat < 4 && spent < SECONDS_TO_REPEAT; repeat++) {
            Peer.Run run = Peer.valueOf(arguments[1]).solve(lp, () -> System.out.println(READY));
            System.out.println(RESULT + run.optimum() + " " + run.seconds());
            spent += run.seconds();
        }
    }
}
