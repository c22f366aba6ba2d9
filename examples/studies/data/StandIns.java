import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes the made-up scenario tables of this folder. Run it here: {@code java StandIns.java}. */
public final class StandIns {
    private static final double YEAR = 365;

    private StandIns() {}

    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of("option-profits.csv"), options(new Random(1)));
        Files.write(Path.of("pipeline.csv"), pipeline(new Random(1)));
        Files.write(Path.of("funds.csv"), funds(new Random(1)));
    }

    /** One day's profit per unit of options.csv, by Black-Scholes at no interest, for shares correlated at 0.5. */
    private static List<String> options(Random random) throws IOException {
        List<String[]> book = Files.readAllLines(Path.of("options.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(book.stream().map(cells -> cells[0]).collect(Collectors.joining(",")));
        for (int row = 0; row < 1000; row++) {
            double first = random.nextGaussian();
            double second = 0.5 * first + Math.sqrt(0.75) * random.nextGaussian();
            lines.add(spelt("%.3f", book.stream().mapToDouble(cells -> cells[1].equals("Mitsubishi")
                    ? profit(cells, 860, 0.2, first)
                    : profit(cells, 840, 0.35, second))));
        }
        return lines;
    }

    private static double profit(String[] cells, double price, double volatility, double shock) {
        double next = price * Math.exp(volatility * shock / Math.sqrt(YEAR));
        if (cells[2].equals("share")) {
            return next - price;
        }
        double days = Double.parseDouble(cells[3]);
        double strike = Double.parseDouble(cells[4]);
        double ofCall = call(next, strike, volatility * Math.sqrt((days - 1) / YEAR))
                - call(price, strike, volatility * Math.sqrt(days / YEAR));
        return cells[2].equals("call") ? ofCall : ofCall - (next - price);
    }

    private static double call(double price, double strike, double spread) {
        double d = Math.log(price / strike) / spread + spread / 2;
        return price * normal(d) - strike * normal(d - spread);
    }

    /** The normal distribution function, by its power series. */
    private static double normal(double x) {
        double sum = x;
        double term = x;
        for (int k = 3; k < 400; k += 2) {
            term *= x * x / k;
            sum += term;
        }
        return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Changes in value as the mortgage rate moves: loans close less often when it falls, and so gain less. */
    private static List<String> pipeline(Random random) {
        List<String> lines = new ArrayList<>(List.of("pipeline,MBS 5%,MBS 5.5%,Treasury call"));
        for (int row = 0; row < 1000; row++) {
            double rate = 0.3 * random.nextGaussian();
            double closing = 0.4 + 0.55 / (1 + Math.exp(-6 * rate - 1));
            lines.add(spelt("%.3f", DoubleStream.of(
                    10 * closing * (-4.5 * rate - 1.5 * rate * rate) + 0.3 * random.nextGaussian(),
                    -5 * rate - 0.8 * rate * rate + 0.04 * random.nextGaussian(),
                    -3.8 * rate - 1.6 * rate * rate + 0.04 * random.nextGaussian(),
                    Math.max(0, -7 * rate + 0.3 * random.nextGaussian()) - 0.85)));
        }
        return lines;
    }

    /** Monthly returns of seven funds, independent over time, with one common factor and occasional sharp losses. */
    private static List<String> funds(Random random) {
        List<String> lines = new ArrayList<>(List.of("month,A,B,C,D,E,F,G"));
        for (int month = 0; month < 46; month++) {
            double market = random.nextGaussian();
            DoubleStream returns = DoubleStream.of(0.6, 0.8, 1, 1.2, 1.5, 1.8, 2.2)
                    .map(size -> 0.003
                            + size * (0.005 + 0.008 * market + 0.012 * random.nextGaussian())
                            - (random.nextDouble() < 0.04 ? 0.04 * size : 0));
            lines.add(String.format(Locale.ROOT, "%d-%02d,", 2020 + month / 12, 1 + month % 12) + spelt("%.4f", returns));
        }
        return lines;
    }

    private static String spelt(String format, DoubleStream numbers) {
        return numbers.mapToObj(number -> String.format(Locale.ROOT, format, number))
                .collect(Collectors.joining(","));
    }
}
