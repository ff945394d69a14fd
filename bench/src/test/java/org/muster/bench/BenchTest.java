package org.muster.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Verdict;

class BenchTest {
    @ParameterizedTest
    @EnumSource
    void familiesAreSeededAndUnsatisfiable(RandomFamily family) throws IOException {
        String text = family.dimacs(12, 1);
        assertEquals(text, family.dimacs(12, 1));
        assertNotEquals(text, family.dimacs(12, 2));
        Formula<Integer> formula = Formula.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        assertEquals(List.of(), formula.warnings());
        assertNotEquals(Verdict.SATISFIABLE, Muster.of(formula).verify(formula.groups()));
    }

    @Test
    void thePapersRacesTakeTheOriginalsThatAreNamed() {
        Options options = new Options(List.of("--unimus", "somewhere", "--seconds", "4"));
        List<String> names = PaperTables.tools(List.of("asp-h1-5", "hybrid-remus"), options, "list").stream()
                .map(Tool::name)
                .toList();
        assertTrue(
                names.containsAll(List.of("auto", "hybrid-remus", "our-marco", "UNIMUS", "ReMUS")), names.toString());
        assertFalse(names.contains("MARCO"));
        assertEquals(4, options.orElse("--seconds", "1").seconds());
    }

    @Test
    void tiesShareTheirPlacesAndMissesCostDouble() {
        List<ListingRace.Score> row = LongStream.of(5, 9, 5, 0)
                .mapToObj(muses -> new ListingRace.Score(muses, 0, 0, 0))
                .toList();
        assertArrayEquals(
                new double[] {2.5, 1, 2.5, 4},
                IntStream.range(0, 4)
                        .mapToDouble(tool -> ListingRace.rank(row, tool))
                        .toArray());
        assertEquals(8, CountingRace.par2(List.of(1.0, 3.0), 3, 10));
    }

    @Test
    void aTraceCountsEveryLineAndSamplesWholeOnes(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(File.separatorChar == '/');
        Path lines = Files.write(
                folder.resolve("lines"),
                IntStream.rangeClosed(1, 1_000_000)
                        .mapToObj(i -> "U " + i + " 7")
                        .toList());
        ProcessTrace trace = ProcessTrace.of(List.of("cat", lines.toString()), "U", true, 60);
        assertEquals(1_000_000, trace.lines);
        assertTrue(trace.sample.size() > 20_000);
        assertTrue(trace.sample.stream()
                .allMatch(line -> line.startsWith("U") && ProcessTrace.ids(line).get(1) == 7));
    }
}
