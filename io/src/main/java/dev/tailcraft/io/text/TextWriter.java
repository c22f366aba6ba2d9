package dev.tailcraft.io.text;

import dev.tailcraft.io.cell.DateText;
import dev.tailcraft.io.cell.NumberStyle;
import dev.tailcraft.io.cell.Words;
import dev.tailcraft.io.frame.Column;
import dev.tailcraft.io.frame.Frame;
import dev.tailcraft.io.frame.Numbers;
import dev.tailcraft.kernel.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a table as delimited UTF-8 text, with numbers that read back exactly and text that stays text. */
public final class TextWriter {
    private static final int ROWS_A_PIECE = 64;

    private TextWriter() {}

    public static void write(Frame frame, char delimiter, OutputStream out, Workers workers) throws IOException {
        // Quotes mark the line as a header where a name could pass for a number, a date or a remark.
        boolean marked = frame.names().stream()
                .anyMatch(name -> !name.isEmpty()
                        && (!Character.isLetter(name.charAt(0))
                                || name.contains(":")
                                || NumberStyle.isNumber(name)
                                || DateText.parse(name) != null));
        String header = frame.names().stream()
                .map(name -> cell(name, delimiter, marked))
                .collect(Collectors.joining(String.valueOf(delimiter), "", "\n"));
        out.write(header.getBytes(StandardCharsets.UTF_8));
        Numbers numbers = frame.numbers();
        int step = Math.min(frame.rows(), numbers.blockRows());
        double[] block = new double[step * numbers.width()];
        for (int first = 0; first < frame.rows(); first += step) {
            int top = first;
            int count = Math.min(step, frame.rows() - first);
            numbers.read(first, count, block);
            byte[][] pieces = new byte[(count - 1) / ROWS_A_PIECE + 1][];
            workers.forEach(pieces.length, piece -> {
                StringBuilder text = new StringBuilder();
                for (int j = piece * ROWS_A_PIECE; j < Math.min(count, (piece + 1) * ROWS_A_PIECE); j++) {
                    row(frame, top + j, block, j * numbers.width(), delimiter, text);
                }
                pieces[piece] = text.toString().getBytes(StandardCharsets.UTF_8);
            });
            for (byte[] piece : pieces) {
                out.write(piece);
            }
        }
    }

    private static void row(Frame frame, int row, double[] block, int at, char delimiter, StringBuilder text) {
        int start = text.length();
        for (Column column : frame.columns()) {
            List<String> texts = column.texts();
            text.append(
                            column.isText() && texts != null
                                    ? cell(texts.get(row), delimiter, false)
                                    : Frame.text(block[at + column.index()]))
                    .append(delimiter);
        }
        if (text.length() - start == frame.columns().size()) {
            // A row of nothing but gaps would be read as an empty line.
            text.insert(start, "NA");
        }
        text.setCharAt(text.length() - 1, '\n');
    }

    /** Other delimiters are quoted too, since a spreadsheet set up for them would start a new cell there. */
    private static String cell(String text, char delimiter, boolean alwaysQuoted) {
        String safe = Words.guard(text);
        boolean plain = !alwaysQuoted && safe.chars().noneMatch(c -> c == delimiter || "\",;|\t\r\n".indexOf(c) >= 0);
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
