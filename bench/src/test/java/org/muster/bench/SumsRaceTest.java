package org.muster.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Verdict;
import org.muster.bench.SumsRace.Ending;
import org.muster.bench.SumsRace.Lap;

class SumsRaceTest {
    @TempDir
    Path folder;

    @Test
    void rostersAreSeededAndUnsatisfiable() throws IOException {
        String text = RandomRoster.opb(5, 1, 1);
        assertEquals(text, RandomRoster.opb(5, 1, 1));
        assertNotEquals(text, RandomRoster.opb(5, 1, 2));
        Path file = Files.writeString(folder.resolve("roster.opb"), text);
        Formula<Integer> formula = Formula.read(file);
        assertEquals(formula.groups().size(), OpbRows.read(file).rows().size());
        assertEquals(Verdict.MUS, Muster.of(formula.hard(formula.groups())).verify(List.of()));
    }

    @Test
    void thePeersReadNegationsAndSkipTheObjective() throws IOException {
        Path file = Files.writeString(folder.resolve("a.opb"), "* a; b\nmin: +1 b ;\n@c +2*a -3 ~b\n+1 a = +1;\n");
        OpbRows.Row row =
                new OpbRows.Row(Map.of(1, BigInteger.valueOf(3), 2, BigInteger.valueOf(3)), "=", BigInteger.valueOf(4));
        assertEquals(new OpbRows(2, List.of(row)), OpbRows.read(file));
    }

    @Test
    void deletionNeedsNoCores() {
        Set<Integer> mus = Set.of(1, 17, 18, 64, 100);
        List<Integer> all = IntStream.rangeClosed(1, 100).boxed().toList();
        assertEquals(
                mus,
                Set.copyOf(CoreAndDeletion.shrink(all, ids -> Optional.of(ids).filter(set -> set.containsAll(mus)))));
    }

    @Test
    void aWrongAnswerIsNoRival() {
        Lap ours = new Lap(Ending.VERIFIED, 2);
        Lap wrong = new Lap(Ending.WRONG, 1);
        assertEquals(OptionalDouble.of(3), SumsRace.ratio(List.of(ours, wrong, new Lap(Ending.VERIFIED, 6))));
        assertEquals(OptionalDouble.empty(), SumsRace.ratio(List.of(ours, wrong, new Lap(Ending.TIMED_OUT, 10))));
    }
}
