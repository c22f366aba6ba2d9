package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputFileTest extends FileFixture {
    @Test
    void theEarlierFileStandsUntilTheNewOneIsWhole() {
        Path file = csv("earlier");
        assertRefused(
                () -> OutputFile.of(file, List.of()).write(out -> {
                    out.write(new byte[1 << 20]);
                    out.flush();
                    assertThat(file).hasContent("earlier");
                    throw new IOException("No space left on device");
                }),
                "No space left",
                "unchanged");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("t.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noInputIsOverwrittenUnderAnyName() throws IOException {
        Path input = csv("A / 1");
        for (Path alias : List.of(
                folder.resolve("./t.csv"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), input),
                Files.createLink(folder.resolve("hard.csv"), input))) {
            assertRefused(() -> OutputFile.of(alias, List.of(input)), "would overwrite the input");
            assertRefused(() -> writer(alias).convert(reader(), input), "would overwrite the input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsSurvive() throws IOException {
        Path file = Files.setPosixFilePermissions(csv("earlier"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
        OutputFile.of(link, List.of()).writeText("later");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("later");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aHopelessTargetIsRefusedBeforeAnyWork() {
        assertRefused(() -> writer(folder.resolve("no/r.csv")), "there is no folder");
        assertRefused(() -> writer(folder), "is a folder");
        assertRefused(() -> writer(folder.resolve("r.doc")), ".parquet");
    }
}
