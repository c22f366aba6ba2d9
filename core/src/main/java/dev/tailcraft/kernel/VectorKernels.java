package dev.tailcraft.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. Only {@link KernelChoice} names this class, and only if the module is present. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> WIDE =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = WIDE.length();
    /** A dot product always keeps eight partial sums, so that its rounding is the same on every processor. */
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    private static final Kernels SCALAR = new ScalarKernels();

    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
        if (LANES < 4) {
            return SCALAR.dot(a, aFrom, b, bFrom, length);
        }
        DoubleVector low = DoubleVector.zero(FOUR);
        DoubleVector high = DoubleVector.zero(FOUR);
        int i = 0;
        for (; i + 8 <= length; i += 8) {
            low = DoubleVector.fromArray(FOUR, a, aFrom + i).fma(DoubleVector.fromArray(FOUR, b, bFrom + i), low);
            high = DoubleVector.fromArray(FOUR, a, aFrom + i + 4)
                    .fma(DoubleVector.fromArray(FOUR, b, bFrom + i + 4), high);
        }
        // Not reduceLanes: its order of addition is unspecified.
        DoubleVector both = low.add(high);
        double sum = (both.lane(0) + both.lane(1)) + (both.lane(2) + both.lane(3));
        for (; i < length; i++) {
            sum = Math.fma(a[aFrom + i], b[bFrom + i], sum);
        }
        return sum;
    }

    @Override
    public void addScaled(double factor, double[] x, int xFrom, double[] y, int yFrom, int length) {
        DoubleVector by = DoubleVector.broadcast(WIDE, factor);
        int i = 0;
        for (; i + LANES <= length; i += LANES) {
            DoubleVector.fromArray(WIDE, x, xFrom + i)
                    .fma(by, DoubleVector.fromArray(WIDE, y, yFrom + i))
                    .intoArray(y, yFrom + i);
        }
        for (; i < length; i++) {
            y[yFrom + i] = Math.fma(x[xFrom + i], factor, y[yFrom + i]);
        }
    }

    @Override
    public void scale(double factor, double[] x, int xFrom, double[] y, int yFrom, int length) {
        DoubleVector by = DoubleVector.broadcast(WIDE, factor);
        int i = 0;
        for (; i + LANES <= length; i += LANES) {
            DoubleVector.fromArray(WIDE, x, xFrom + i).mul(by).intoArray(y, yFrom + i);
        }
        for (; i < length; i++) {
            y[yFrom + i] = x[xFrom + i] * factor;
        }
    }

    @Override
    public void rankUpdate(
            double sign, double[] panel, int panelFrom, int count, double[] target, int stride, int row, int columns) {
        for (int column = row - row % (2 * LANES); column < columns; column += 2 * LANES) {
            tile(sign, panel, panelFrom, count, target, stride, row, column);
        }
    }

    /** Four rows by two vectors, summed in registers. No vector leaves this method, so none is ever boxed. */
    private static void tile(
            double sign, double[] panel, int panelFrom, int count, double[] target, int stride, int row, int column) {
        DoubleVector a0 = DoubleVector.zero(WIDE), a1 = a0, b0 = a0, b1 = a0, c0 = a0, c1 = a0, d0 = a0, d1 = a0;
        for (int k = 0, at = panelFrom; k < count; k++, at += stride) {
            DoubleVector left = DoubleVector.fromArray(WIDE, panel, at + column);
            DoubleVector right = DoubleVector.fromArray(WIDE, panel, at + column + LANES);
            DoubleVector a = DoubleVector.broadcast(WIDE, panel[at + row]);
            a0 = left.fma(a, a0);
            a1 = right.fma(a, a1);
            DoubleVector b = DoubleVector.broadcast(WIDE, panel[at + row + 1]);
            b0 = left.fma(b, b0);
            b1 = right.fma(b, b1);
            DoubleVector c = DoubleVector.broadcast(WIDE, panel[at + row + 2]);
            c0 = left.fma(c, c0);
            c1 = right.fma(c, c1);
            DoubleVector d = DoubleVector.broadcast(WIDE, panel[at + row + 3]);
            d0 = left.fma(d, d0);
            d1 = right.fma(d, d1);
        }
        DoubleVector by = DoubleVector.broadcast(WIDE, sign);
        int at = row * stride + column;
        a0.fma(by, DoubleVector.fromArray(WIDE, target, at)).intoArray(target, at);
        a1.fma(by, DoubleVector.fromArray(WIDE, target, at + LANES)).intoArray(target, at + LANES);
        at += stride;
        b0.fma(by, DoubleVector.fromArray(WIDE, target, at)).intoArray(target, at);
        b1.fma(by, DoubleVector.fromArray(WIDE, target, at + LANES)).intoArray(target, at + LANES);
        at += stride;
        c0.fma(by, DoubleVector.fromArray(WIDE, target, at)).intoArray(target, at);
        c1.fma(by, DoubleVector.fromArray(WIDE, target, at + LANES)).intoArray(target, at + LANES);
        at += stride;
        d0.fma(by, DoubleVector.fromArray(WIDE, target, at)).intoArray(target, at);
        d1.fma(by, DoubleVector.fromArray(WIDE, target, at + LANES)).intoArray(target, at + LANES);
    }
}
