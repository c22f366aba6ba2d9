package dev.tailcraft.benchmarks.credit;

import dev.tailcraft.credit.CreditModel;
import dev.tailcraft.scenario.Instruments;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A book in default mode with its loadings on independent factors, as the credit benchmarks use them. */
record Books(String name, Instruments book, Instruments loadings) {
    /** The twenty bonds of Tilke (2006), table 1, by class, at an asset correlation of 0.15. */
    static Books twentyBonds() {
        Instruments book = Instruments.numbered(20)
                .withNumbers("exposure", column(20, i -> 100))
                .withNumbers("pd", column(20, i -> i < 6 ? 0.01 : i < 15 ? 0.05 : 0.1))
                .withNumbers("lgd", column(20, i -> 1))
                .withNumbers("yield", column(20, i -> i < 6 ? 0.06 : i < 15 ? 0.12 : 0.2));
        return new Books(
                "twenty bonds", book, Instruments.numbered(20).withNumbers("market", column(20, i -> Math.sqrt(0.15))));
    }

    /** The 1,000 obligors and 21 factors of Glasserman and Li (2005), section 6. */
    static Books glassermanLi() {
        int count = 1000;
        Instruments book = Instruments.numbered(count)
                .withNumbers("exposure", column(count, i -> 1 + 99.0 * i / (count - 1)))
                .withNumbers("pd", column(count, i -> 0.01 * (1 + Math.sin(16 * Math.PI * (i + 1) / count))))
                .withNumbers("lgd", column(count, i -> 1));
        Instruments loadings = Instruments.numbered(count).withNumbers("market", column(count, i -> 0.8));
        for (int k = 0; k < 10; k++) {
            int own = k;
            loadings = loadings.withNumbers("industry" + k, column(count, i -> i / 100 == own ? 0.4 : 0))
                    .withNumbers("region" + k, column(count, i -> i / 10 % 10 == own ? 0.4 : 0));
        }
        return new Books("Glasserman and Li", book, loadings);
    }

    /** Made-up loans in ten sectors and fifty segments. Each has its own size, default probability and loadings. */
    static Books loans(int count) {
        SplittableRandom random = new SplittableRandom(count);
        Instruments book = Instruments.numbered(count)
                .withNumbers("exposure", column(count, i -> Math.exp(random.nextGaussian())))
                .withNumbers("pd", column(count, i -> 0.001 * Math.pow(80, random.nextDouble())))
                .withNumbers("lgd", column(count, i -> random.nextDouble(0.2, 0.7)))
                .withTexts(
                        "segment",
                        IntStream.range(0, count)
                                .mapToObj(i -> "segment " + i % 50)
                                .toList());
        Instruments loadings =
                Instruments.numbered(count).withNumbers("market", column(count, i -> random.nextDouble(0.25, 0.45)));
        for (int k = 0; k < 10; k++) {
            int own = k;
            loadings = loadings.withNumbers(
                    "sector" + k, column(count, i -> i % 10 == own ? random.nextDouble(0.2, 0.4) : 0));
        }
        return new Books("made-up loans", book, loadings);
    }

    CreditModel.Builder model() {
        return CreditModel.builder(book).loadings(loadings);
    }

    private static double[] column(int count, IntToDoubleFunction cell) {
        return IntStream.range(0, count).mapToDouble(cell).toArray();
    }
}
