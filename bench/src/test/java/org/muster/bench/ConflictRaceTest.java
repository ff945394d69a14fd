package org.muster.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConflictRaceTest {
    /** The race throws if any tool gives a conflict that is not minimal. */
    @Test
    void allToolsGiveMinimalConflictsOnAGeneratedModel(@TempDir Path folder) throws IOException {
        String model = GeneratedModel.uvl(120, 1);
        assertEquals(model, GeneratedModel.uvl(120, 1));
        assertNotEquals(model, GeneratedModel.uvl(120, 2));
        Path file = Files.writeString(folder.resolve("model.uvl"), model);
        assertEquals(
                ConflictRace.COLUMNS.size(),
                new ConflictRace(file, 1).row(0, 10).count());
    }
}
