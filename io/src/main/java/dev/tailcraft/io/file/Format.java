package dev.tailcraft.io.file;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import dev.tailcraft.io.frame.Frame;
import dev.tailcraft.io.npy.Npy;
import dev.tailcraft.io.parquet.ParquetWriter;
import dev.tailcraft.io.text.TextWriter;
import dev.tailcraft.io.xlsx.XlsxWriter;
import dev.tailcraft.kernel.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** The format that a file's name asks for. */
public record Format(String target, String extension, boolean gzip) {
    /** Refuses a name whose ending is not known. */
    public static Format of(String target) {
        String name = target.toLowerCase(Locale.ROOT);
        boolean gzip = name.endsWith(".gz");
        String bare = gzip ? name.substring(0, name.length() - 3) : name;
        String extension = bare.substring(bare.lastIndexOf('.') + 1);
        if (!extension.matches(gzip ? "csv|tsv|txt" : "csv|tsv|txt|xlsx|parquet|npy")) {
            throw new InputException(
                    "The name " + target
                            + " does not say what to write. End it with .csv, .tsv, .csv.gz, .tsv.gz, .xlsx, .parquet or .npy.");
        }
        return new Format(target, extension, gzip);
    }

    /** Writes a table. The stream may be closed afterwards. */
    public void write(Frame frame, OutputStream stream, Workers workers, Notes notes) throws IOException {
        try (OutputStream out = gzip ? new GZIPOutputStream(stream, 1 << 16) : stream) {
            switch (extension) {
                case "xlsx" -> XlsxWriter.write(frame, out, target);
                case "parquet" -> ParquetWriter.write(frame, out);
                case "npy" -> Npy.write(frame, out, target, notes);
                default -> TextWriter.write(frame, extension.equals("csv") ? ',' : '\t', out, workers);
            }
        }
    }
}
