package dev.tailcraft.credit.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Obligors so alike that one bound on the chance of a move serves them all. Each member's weight on {@code factors[e]}
 * lies within {@code radii[e]} of {@code centres[e]}.
 *
 * @param downCut the least cut that any member must pass to be downgraded
 * @param upCut the greatest cut that any member must fall below to be upgraded
 */
record Bucket(int[] members, int[] factors, double[] centres, double[] radii, double downCut, double upCut)
        implements Serializable {
    /** Examining a candidate takes about as long as this many bounds. */
    private static final double CANDIDATE_COST = 4;
    /** Stands for an infinite cut when a range is halved. */
    private static final double FAR = 1e12;
    /** The mean size of a standard normal variable. */
    private static final double MEAN_SIZE = 0.8;

    /** Groups obligors so that bounds and candidates together take least time. */
    static Bucket[] group(Obligors obligors, int[] members) {
        List<Bucket> buckets = new ArrayList<>();
        if (members.length > 0) {
            new Splitter(obligors, buckets).split(members);
        }
        return buckets.toArray(Bucket[]::new);
    }

    /** The same bucket, with each member under a new number. */
    Bucket renumbered(int[] numbers) {
        return new Bucket(
                Arrays.stream(members).map(i -> numbers[i]).toArray(), factors, centres, radii, downCut, upCut);
    }

    /** Halves the widest range of weights or cuts, again and again, and keeps the splits that pay. */
    private static final class Splitter {
        private final Obligors obligors;
        private final List<Bucket> buckets;
        private final double[] downChance;
        private final double[] upChance;

        Splitter(Obligors obligors, List<Bucket> buckets) {
            this.obligors = obligors;
            this.buckets = buckets;
            downChance = new double[obligors.count];
            upChance = new double[obligors.count];
            Arrays.setAll(downChance, i -> obligors.chance(i, obligors.current[i] + 1, obligors.states));
            Arrays.setAll(upChance, i -> obligors.chance(i, 0, obligors.current[i]));
        }

        /** Adds the members' buckets and returns their expected cost in a scenario. */
        double split(int[] members) {
            Bucket whole = enclose(members);
            double cost = cost(whole);
            double moves = 0;
            for (int i : members) {
                moves += downChance[i] + upChance[i];
            }
            int mark = buckets.size();
            if (cost > 2 + CANDIDATE_COST * moves) {
                IntToDoubleFunction key = widest(whole);
                double middle = (least(members, key) + most(members, key)) / 2;
                int[] low = Arrays.stream(members)
                        .filter(i -> key.applyAsDouble(i) <= middle)
                        .toArray();
                int[] high = Arrays.stream(members)
                        .filter(i -> key.applyAsDouble(i) > middle)
                        .toArray();
                double apart = high.length == 0 ? cost : split(low) + split(high);
                if (apart < cost) {
                    return apart;
                }
            }
            buckets.subList(mark, buckets.size()).clear();
            buckets.add(whole);
            return cost;
        }

        private Bucket enclose(int[] members) {
            int count = obligors.copula.factors();
            double[] low = new double[count];
            double[] high = new double[count];
            int[] seen = new int[count];
            for (int i : members) {
                for (int e = obligors.first[i]; e < obligors.first[i + 1]; e++) {
                    int k = obligors.factor[e];
                    low[k] = seen[k] == 0 ? obligors.weight[e] : Math.min(low[k], obligors.weight[e]);
                    high[k] = seen[k] == 0 ? obligors.weight[e] : Math.max(high[k], obligors.weight[e]);
                    seen[k]++;
                }
            }
            int[] used = IntStream.range(0, count).filter(k -> seen[k] > 0).toArray();
            double[] centres = new double[used.length];
            double[] radii = new double[used.length];
            for (int e = 0; e < used.length; e++) {
                int k = used[e];
                double from = seen[k] < members.length ? Math.min(0, low[k]) : low[k];
                double to = seen[k] < members.length ? Math.max(0, high[k]) : high[k];
                centres[e] = (from + to) / 2;
                radii[e] = (to - from) / 2;
            }
            return new Bucket(members, used, centres, radii, least(members, this::downCut), most(members, this::upCut));
        }

        private double cost(Bucket bucket) {
            double variance = 1;
            double slack = 0;
            for (int e = 0; e < bucket.factors.length; e++) {
                variance += bucket.centres[e] * bucket.centres[e];
                slack += MEAN_SIZE * bucket.radii[e];
            }
            double candidates = 0;
            for (double[] chances : List.of(downChance, upChance)) {
                double chance = most(bucket.members, i -> chances[i]);
                candidates += chance == 0 ? 0 : Gaussian.cdf(Gaussian.quantile(chance) + slack / Math.sqrt(variance));
            }
            return 1 + CANDIDATE_COST * bucket.members.length * candidates;
        }

        private IntToDoubleFunction widest(Bucket bucket) {
            IntToDoubleFunction down = i -> Math.max(-FAR, Math.min(FAR, downCut(i)));
            IntToDoubleFunction up = i -> Math.max(-FAR, Math.min(FAR, upCut(i)));
            double downWidth = most(bucket.members, down) - least(bucket.members, down);
            double upWidth = most(bucket.members, up) - least(bucket.members, up);
            IntToDoubleFunction widest = downWidth >= upWidth ? down : up;
            double width = Math.max(downWidth, upWidth);
            for (int e = 0; e < bucket.factors.length; e++) {
                if (2 * bucket.radii[e] > width) {
                    int factor = bucket.factors[e];
                    width = 2 * bucket.radii[e];
                    widest = i -> weight(i, factor);
                }
            }
            return widest;
        }

        private double weight(int obligor, int factor) {
            int e = Arrays.binarySearch(obligors.factor, obligors.first[obligor], obligors.first[obligor + 1], factor);
            return e < 0 ? 0 : obligors.weight[e];
        }

        private double downCut(int obligor) {
            return obligors.cut(obligor, obligors.current[obligor]);
        }

        private double upCut(int obligor) {
            return obligors.cut(obligor, obligors.current[obligor] - 1);
        }

        private static double most(int[] members, IntToDoubleFunction key) {
            double most = Double.NEGATIVE_INFINITY;
            for (int i : members) {
                most = Math.max(most, key.applyAsDouble(i));
            }
            return most;
        }

        private static double least(int[] members, IntToDoubleFunction key) {
            return -most(members, i -> -key.applyAsDouble(i));
        }
    }
}
