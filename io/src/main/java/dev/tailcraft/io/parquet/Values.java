package dev.tailcraft.io.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;

/** Stored values without their meaning: the bits of each as a word, or else its bytes. One array is empty. */
record Values(long[] words, byte[][] blobs) {
    static final Values NONE = new Values(new long[0], new byte[0][]);

    private static Values of(long[] words) {
        return new Values(words, NONE.blobs);
    }

    private static Values of(byte[][] blobs) {
        return new Values(NONE.words, blobs);
    }

    boolean isWords() {
        return words.length > 0;
    }

    /** Decodes values in any of the format's encodings. Damage shows as an unchecked exception. */
    static Values decode(Field field, Encoding encoding, ByteBuffer in, int count, Values dictionary) {
        if (count == 0) {
            return NONE;
        }
        return switch (encoding) {
            case PLAIN -> plain(field, in, count);
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> dictionary.pick(Packing.runs(in, in.get(), count));
            case RLE -> of(Packing.runs(in.position(in.position() + 4), 1, count));
            case DELTA_BINARY_PACKED -> {
                long[] words = Packing.deltas(in, count);
                yield of(
                        field.type() == Type.INT32
                                ? Arrays.stream(words).map(word -> (int) word).toArray()
                                : words);
            }
            case DELTA_LENGTH_BYTE_ARRAY -> of(suffixed(new long[count], in));
            case DELTA_BYTE_ARRAY -> of(suffixed(Packing.deltas(in, count), in));
            case BYTE_STREAM_SPLIT -> plain(field, interleaved(in, count), count);
            default -> throw new IllegalArgumentException("the encoding " + encoding + " is not known");
        };
    }

    private Values pick(long[] indices) {
        if (isWords()) {
            for (int i = 0; i < indices.length; i++) {
                indices[i] = words[(int) indices[i]];
            }
            return of(indices);
        }
        return of(Arrays.stream(indices).mapToObj(index -> blobs[(int) index]).toArray(byte[][]::new));
    }

    private static Values plain(Field field, ByteBuffer in, int count) {
        switch (field.type()) {
            case BOOLEAN -> {
                long[] bits = new long[count];
                Packing.unpack(in, 1, bits, 0, count);
                return of(bits);
            }
            case INT64, DOUBLE -> {
                long[] words = new long[count];
                in.asLongBuffer().get(words);
                return of(words);
            }
            case INT32, FLOAT -> {
                long[] words = new long[count];
                Arrays.setAll(words, i -> in.getInt());
                return of(words);
            }
            default -> {
                int fixed = field.type() == Type.INT96 ? 12 : field.element().type_length;
                byte[][] blobs = new byte[count][];
                Arrays.setAll(
                        blobs, i -> blob(new byte[0], 0, in, field.type() == Type.BYTE_ARRAY ? in.getInt() : fixed));
                return of(blobs);
            }
        }
    }

    /** Each value is a start of the one before, and a suffix of its own. */
    private static byte[][] suffixed(long[] prefixes, ByteBuffer in) {
        long[] lengths = Packing.deltas(in, prefixes.length);
        byte[][] blobs = new byte[prefixes.length][];
        for (int i = 0; i < blobs.length; i++) {
            blobs[i] = blob(i == 0 ? new byte[0] : blobs[i - 1], (int) prefixes[i], in, (int) lengths[i]);
        }
        return blobs;
    }

    private static byte[] blob(byte[] before, int prefix, ByteBuffer in, int length) {
        if (length > in.remaining() || prefix > before.length) {
            throw new IllegalArgumentException("a value is longer than its page");
        }
        byte[] blob = Arrays.copyOf(before, prefix + length);
        in.get(blob, prefix, length);
        return blob;
    }

    private static ByteBuffer interleaved(ByteBuffer in, int count) {
        byte[] whole = new byte[in.remaining()];
        int size = whole.length / count;
        for (int part = 0; part < size; part++) {
            for (int i = 0; i < count; i++) {
                whole[i * size + part] = in.get();
            }
        }
        return ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN);
    }
}
