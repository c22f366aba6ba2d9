package dev.tailcraft.benchmarks.credit;

import static dev.tailcraft.Functions.cvar;

import dev.tailcraft.Portfolio;
import dev.tailcraft.SamplingError;
import dev.tailcraft.credit.CreditModel;
import dev.tailcraft.credit.Sampler;
import dev.tailcraft.credit.Simulation;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;

/** 100,000 made-up loans by 100,000 scenarios, decided by segment. Run it with a heap of 2 GB or less. */
public final class LargeBook {
    private static final int SIZE = 100_000;

    private LargeBook() {}

    public static void main(String[] args) {
        long start = System.nanoTime();
        CreditModel model = Books.loans(SIZE).model().decideBy("segment").build();
        System.out.printf("model: %.1f s%n", (System.nanoTime() - start) / 1e9);
        for (Sampler sampler : List.of(Sampler.CRUDE, Sampler.IMPORTANCE)) {
            start = System.nanoTime();
            Portfolio held = Portfolio.current(Simulation.of(model)
                    .withSamples(SIZE)
                    .withSampler(sampler)
                    .tunedToLevels(0.999)
                    .scenarios());
            System.out.printf(
                    "%s: %.1f s, cvar(0.999) %.1f with standard error %.1f%n",
                    sampler,
                    (System.nanoTime() - start) / 1e9,
                    held.measure(cvar(0.999)),
                    SamplingError.of(held).standardError(cvar(0.999)).orElseThrow());
        }
        long peak = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        System.out.printf(
                "heap: at most %d MB used, of %d MB allowed%n",
                peak >> 20, Runtime.getRuntime().maxMemory() >> 20);
    }
}
