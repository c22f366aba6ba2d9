package dev.tailcraft.io.parquet;

import dev.tailcraft.io.frame.Column;
import dev.tailcraft.io.frame.Frame;
import dev.tailcraft.io.frame.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Writes a table as Parquet: doubles and strings in plain, uncompressed pages, since simulated numbers hardly shrink. */
public final class ParquetWriter {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);
    private static final int GROUP_CELLS = 1 << 22;
    private static final int FEWEST_GROUP_ROWS = 1 << 9;
    private static final int MOST_GROUP_ROWS = 1 << 16;

    private final Frame frame;
    private final OutputStream out;
    private long position;

    private ParquetWriter(Frame frame, OutputStream out) {
        this.frame = frame;
        this.out = out;
    }

    public static void write(Frame frame, OutputStream out) throws IOException {
        new ParquetWriter(frame, out).write();
    }

    private void write() throws IOException {
        put(MAGIC);
        Numbers numbers = frame.numbers();
        int fitting = Integer.highestOneBit(GROUP_CELLS / frame.columns().size());
        int step = Math.min(frame.rows(), Math.max(FEWEST_GROUP_ROWS, Math.min(MOST_GROUP_ROWS, fitting)));
        double[] block = new double[step * numbers.width()];
        List<RowGroup> groups = new ArrayList<>();
        for (int first = 0; first < frame.rows(); first += step) {
            int count = Math.min(step, frame.rows() - first);
            numbers.read(first, count, block);
            long start = position;
            List<ColumnChunk> chunks = new ArrayList<>();
            for (Column column : frame.columns()) {
                byte[] values = column.isText()
                        ? strings(frame.texts(column).subList(first, first + count))
                        : doubles(block, column.index(), count);
                chunks.add(chunk(column, values, count));
            }
            groups.add(new RowGroup(chunks, position - start, count));
        }
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(1, schema(), frame.rows(), groups).setCreated_by("tailcraft version 1"), footer);
        put(footer.toByteArray());
        put(little(footer.size()));
        put(MAGIC);
    }

    private byte[] doubles(double[] block, int index, int count) {
        int width = frame.numbers().width();
        ByteBuffer bytes = ByteBuffer.allocate(8 * count).order(ByteOrder.LITTLE_ENDIAN);
        for (int j = 0; j < count; j++) {
            bytes.putDouble(block[j * width + index]);
        }
        return bytes.array();
    }

    private static byte[] strings(List<String> texts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String text : texts) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            bytes.writeBytes(little(encoded.length));
            bytes.writeBytes(encoded);
        }
        return bytes.toByteArray();
    }

    private ColumnChunk chunk(Column column, byte[] values, int count) throws IOException {
        long start = position;
        CRC32 sum = new CRC32();
        sum.update(values);
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, values.length, values.length)
                        .setCrc((int) sum.getValue())
                        .setData_page_header(new DataPageHeader(count, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                header);
        put(header.toByteArray());
        put(values);
        long size = position - start;
        return new ColumnChunk(start)
                .setMeta_data(new ColumnMetaData(
                        type(column),
                        List.of(Encoding.PLAIN),
                        List.of(column.name()),
                        CompressionCodec.UNCOMPRESSED,
                        count,
                        size,
                        size,
                        start));
    }

    private List<SchemaElement> schema() {
        List<SchemaElement> schema = new ArrayList<>();
        schema.add(new SchemaElement("schema").setNum_children(frame.columns().size()));
        for (Column column : frame.columns()) {
            SchemaElement element = new SchemaElement(column.name())
                    .setType(type(column))
                    .setRepetition_type(FieldRepetitionType.REQUIRED);
            schema.add(column.isText() ? element.setConverted_type(ConvertedType.UTF8) : element);
        }
        return schema;
    }

    private static Type type(Column column) {
        return column.isText() ? Type.BYTE_ARRAY : Type.DOUBLE;
    }

    private static byte[] little(int value) {
        return ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(value)
                .array();
    }

    private void put(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
