package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.solver.AnswerSet;
import org.muster.solver.Program;
import org.muster.solver.Search;

class AspMethodTest {
    private static Search exported(Muster<Integer> muster) throws IOException {
        StringBuilder aspif = new StringBuilder();
        assertEquals(Status.COMPLETE, muster.encode(Syntax.ASPIF, aspif));
        return Search.of(
                Program.readAspif(new ByteArrayInputStream(aspif.toString().getBytes(StandardCharsets.UTF_8))));
    }

    private static List<String> answers(Search search) {
        return search.answerSets().stream().map(AnswerSet::toString).sorted().toList();
    }

    @Test
    void thePapersExampleHasFiveAnswerSetsAndTwoMuses() throws IOException {
        Search search = exported(Muster.of(Formulas.bundled("paper.cnf")).heuristics(Set.of()));
        assertEquals(5, answers(search).size());
        assertEquals(List.of("s(1) s(2)", "s(1) s(3) s(4)"), answers(search.minimal()));
    }

    @Test
    void noSubsetOfTheHeuristicsLosesAMus() {
        for (int seed = 0; seed < 200; seed++) {
            Sample sample = new Sample(seed);
            Muster<Integer> muster =
                    Muster.of(sample.formula()).engine(Engine.ASP).kernel(false);
            List<Integer> expected = sample.muses();
            for (int subset = 0; subset < 32; subset++) {
                Set<Heuristic> heuristics = Sample.members(subset)
                        .mapToObj(List.of(Heuristic.values())::get)
                        .collect(Collectors.toSet());
                assertEquals(
                        expected,
                        Sample.masks(muster.heuristics(heuristics).muses()),
                        "seed " + seed + " " + heuristics);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachHeuristicCutsCoresThatAreNotMinimal(Heuristic heuristic) throws IOException {
        int cuts = 0;
        for (int seed = 0; seed < 150; seed++) {
            Sample sample = new Sample(seed);
            if (sample.groups > 9) continue;
            Muster<Integer> muster = Muster.of(sample.formula());
            long cores = IntStream.range(0, 1 << sample.groups)
                    .filter(set -> !sample.isSatisfiable(set))
                    .count();
            assertEquals(cores, answers(exported(muster.heuristics(Set.of()))).size());
            Search pruned = exported(muster.heuristics(Set.of(heuristic)));
            assertEquals(sample.muses().size(), answers(pruned.minimal()).size());
            if (answers(pruned).size() < cores) cuts++;
        }
        // Every core hits every MCS, so H4 prunes only the search.
        assertEquals(heuristic != Heuristic.HIT_CORRECTION_SETS, cuts > 0);
    }
}
