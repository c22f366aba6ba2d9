package dev.tailcraft.io.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Parquet's ways of packing whole numbers into bits. */
final class Packing {
    private Packing() {}

    /** Reads the hybrid of repeated and bit-packed runs, in which levels and dictionary indices come. */
    static long[] runs(ByteBuffer in, int bits, int count) {
        long[] values = new long[count];
        for (int at = 0; at < count; ) {
            long header = unsigned(in);
            boolean packed = (header & 1) == 1;
            int length = (int) Math.min(count - at, (header >>> 1 & 0xffffffffL) * (packed ? 8 : 1));
            if (packed) {
                unpack(in, bits, values, at, length);
            } else {
                unpack(in, (bits + 7) / 8 * 8, values, at, Math.min(1, length));
                Arrays.fill(values, at, at + length, values[at]);
            }
            at += length;
        }
        return values;
    }

    /** Whether levels are one run of ones, as they are in a page without nulls. Reads nothing away. */
    static boolean isRunOfOnes(ByteBuffer levels, int count) {
        ByteBuffer in = levels.duplicate();
        return unsigned(in) == 2L * count && in.get() == 1;
    }

    /** Reads a first value and blocks of differences, each block in miniblocks with their own bit width. */
    static long[] deltas(ByteBuffer in, int count) {
        int blockSize = Math.toIntExact(unsigned(in));
        int miniblocks = Math.toIntExact(unsigned(in));
        if (unsigned(in) != count || miniblocks < 1 || blockSize < miniblocks) {
            throw new IllegalArgumentException("a page's counts disagree");
        }
        int size = blockSize / miniblocks;
        long[] values = new long[count];
        values[0] = signed(in);
        for (int at = 1; at < count; ) {
            long least = signed(in);
            int widths = in.position();
            in.position(widths + miniblocks);
            for (int m = 0; m < miniblocks && at < count; m++) {
                int bits = in.get(widths + m);
                long next = in.position() + (long) size * bits / 8;
                int length = Math.min(size, count - at);
                unpack(in, bits, values, at, length);
                for (int end = at + length; at < end; at++) {
                    values[at] += values[at - 1] + least;
                }
                in.position((int) Math.min(next, in.limit()));
            }
        }
        return values;
    }

    /** Reads values of the given width, lowest bit first, up to the end of the last byte touched. */
    static void unpack(ByteBuffer in, int bits, long[] into, int at, int count) {
        if (bits < 0 || bits > Long.SIZE) {
            throw new IllegalArgumentException("a bit width is out of range");
        }
        int pending = 0;
        int left = 0;
        for (int i = 0; i < count; i++) {
            long value = 0;
            for (int got = 0, take; got < bits; got += take) {
                if (left == 0) {
                    pending = in.get() & 0xff;
                    left = 8;
                }
                take = Math.min(left, bits - got);
                value |= (long) (pending & ((1 << take) - 1)) << got;
                pending >>>= take;
                left -= take;
            }
            into[at + i] = value;
        }
    }

    private static long unsigned(ByteBuffer in) {
        long value = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = in.get();
            value |= (long) (next & 0x7f) << shift;
        }
        return value;
    }

    private static long signed(ByteBuffer in) {
        long zigzag = unsigned(in);
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
