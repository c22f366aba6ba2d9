package dev.tailcraft.spark;

import java.io.Serializable;

/** The scenarios whose losses lie in some range. */
final class Bin implements Serializable {
    private static final long serialVersionUID = 1L;

    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    long count;
    double weight;

    /** The sum of weight times loss. */
    double moment;

    /** The sum of the squared weights. */
    double squares;

    void add(double loss, double itsWeight) {
        least = Math.min(least, loss);
        most = Math.max(most, loss);
        count++;
        weight += itsWeight;
        moment += itsWeight * loss;
        squares += itsWeight * itsWeight;
    }

    Bin add(Bin other) {
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
        count += other.count;
        weight += other.weight;
        moment += other.moment;
        squares += other.squares;
        return this;
    }

    /** Whether all its losses are the same, however many they are. */
    boolean isAtom() {
        return least == most;
    }
}
