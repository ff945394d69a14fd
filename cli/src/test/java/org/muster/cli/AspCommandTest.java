package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AspCommandTest {
    private static final Path PROGRAMS = Path.of("src-test-data", "programs");

    /** {x; y; z}. :- not x, not y. :- not y, not z. With the costs 2, 5 and 3, both y and x z are optimal. */
    private static final String COVER = """
            asp 1 0 0
            1 1 3 1 2 3 0 0
            1 0 0 0 2 -1 -2
            1 0 0 0 2 -2 -3
            2 0 3 1 2 2 5 3 3
            3 0
            4 1 x 1 1
            4 1 y 1 2
            4 1 z 1 3
            0
            """;

    /** Each answer set as its sorted atoms. */
    private static List<String> answers(String output) {
        List<String> lines = output.lines().toList();
        return IntStream.range(1, lines.size())
                .filter(i -> lines.get(i - 1).startsWith("Answer: "))
                .mapToObj(i -> Stream.of(lines.get(i).split(" ", -1)).sorted().collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static String potassco(String line, String input) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(line.split(" ", -1))
                    .directory(PROGRAMS.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            System.err.println("Skipped: the comparison with clingo needs gringo and clingo on the PATH.");
            return Assumptions.abort("gringo is not installed");
        }
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strategic", "qbf", "hamilton", "queens", "colouring"})
    void storedProgramsHaveTheirAnswers(String family) throws IOException {
        assertEquals(
                Files.readAllLines(PROGRAMS.resolve(family + ".answers")),
                answers(CommandOutcome.of("asp -n 0 @programs/" + family + ".aspif")
                        .out()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"strategic", "qbf", "hamilton", "queens", "colouring"})
    void freshProgramsAgreeWithClingo(String family) throws IOException {
        int answers = 0;
        for (int seed = 1; seed <= 8; seed++) {
            String instance =
                    family + ".lp -c seed=" + seed + " -c n=" + (2 + seed + (family.equals("strategic") ? 12 : 0));
            List<String> expected = answers(potassco("clingo --no-gamma -n 0 " + instance, ""));
            assertEquals(
                    expected,
                    answers(CommandOutcome.of("asp -n 0 -", potassco("gringo " + instance, ""))
                            .out()),
                    instance);
            answers += expected.size();
        }
        assertTrue(answers > 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tour", "dominating"})
    void freshOptimaAgreeWithClingo(String family) throws IOException {
        for (int seed = 1; seed <= 6; seed++) {
            String instance = family + ".lp -c seed=" + seed + " -c n=" + (8 + 3 * seed);
            String theirs = potassco("clingo --opt-mode=optN --quiet=1 " + instance, "");
            String strategy = List.of("", " --opt-strategy core", " --opt-strategy improve")
                    .get(seed % 3);
            String ours = CommandOutcome.of("asp --all-optimal" + strategy + " -", potassco("gringo " + instance, ""))
                    .out();
            assertTrue(ours.endsWith("OPTIMUM FOUND\n"), instance);
            assertEquals(answers(theirs), answers(ours), instance);
            assertEquals(costs(theirs), costs(ours), instance);
        }
    }

    private static List<String> costs(String output) {
        return output.lines().filter(line -> line.startsWith("Optimization: ")).toList();
    }

    @Test
    void encodedFormulasGiveTheirMusesHereAndInClingo() throws IOException {
        String formula = " @formulas/sparse-400-12.cnf";
        List<String> ours = answers(CommandOutcome.of(
                        "asp --minimal -n 0 -",
                        CommandOutcome.of("encode --format aspif" + formula).out())
                .out());
        assertEquals(218, ours.size());
        assertEquals(
                ours,
                answers(potassco(
                        "clingo --enum-mode=domRec --heuristic=domain -n 0",
                        CommandOutcome.of("encode" + formula).out())));
    }

    @Test
    void theLastLineAndTheDefaultAreClingos() {
        assertTrue(CommandOutcome.of("asp @programs/queens.aspif").out().matches("Answer: 1\n.*\nSATISFIABLE\n"));
        assertEquals(
                new CommandOutcome(0, "UNSATISFIABLE\n", ""), CommandOutcome.of("asp -", "asp 1 0 0\n1 0 0 0 0\n0\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --opt-strategy core", " --opt-strategy improve", " --check sat4j"})
    void anOptimumIsPrintedAsClingoDoes(String options) {
        assertTrue(
                CommandOutcome.of("asp" + options + " -", COVER).out().endsWith("\nOptimization: 5\nOPTIMUM FOUND\n"));
        String all =
                CommandOutcome.of("asp --all-optimal" + options + " -", COVER).out();
        assertEquals(List.of("x z", "y"), answers(all));
        assertTrue(all.endsWith("\nOPTIMUM FOUND\n"));
        assertTrue(CommandOutcome.of("asp -n 1" + options + " -", COVER).out().endsWith("\nSATISFIABLE\n"));
    }

    @Test
    void projectionsAndConsequencesRangeOverTheOptima() {
        String unprojected = COVER.replace("\n3 0\n", "\n");
        assertEquals(
                1, answers(CommandOutcome.of("asp --project -", COVER).out()).size());
        assertEquals(
                "Answer: 1\nx y z\nConsequences: [3;3]\nOptimization: 5\nOPTIMUM FOUND\n",
                CommandOutcome.of("asp --consequences brave -", unprojected).out());
        assertEquals(
                "Answer: 1\nx\nConsequences: [1;1]\nOptimization: 5\nOPTIMUM FOUND\n",
                CommandOutcome.of("asp --consequences brave -", COVER.replace("\n3 0\n", "\n3 1 1\n"))
                        .out());
        assertEquals(
                "Answer: 1\ny\nConsequences: [1;1]\nSATISFIABLE\n",
                CommandOutcome.of("asp --consequences cautious -", unprojected.replace("2 0 3 1 2 2 5 3 3", "6 1 -1"))
                        .out());
        assertEquals(
                "UNSATISFIABLE\n",
                CommandOutcome.of("asp --consequences cautious -", COVER.replace("\n3 0\n", "\n6 2 -1 -2\n"))
                        .out());
    }

    @Test
    void minimalSaysWhichHeuristicsItDoesNotFollow() {
        String asksForTrue = COVER.replace("\n3 0\n", "\n7 4 1 1 0 0\n");
        assertTrue(CommandOutcome.of("asp --minimal -", asksForTrue).err().contains("#heuristic"));
        assertFalse(CommandOutcome.of("asp -", asksForTrue).err().contains("#heuristic"));
        assertFalse(CommandOutcome.of("asp --minimal -", COVER).err().contains("#heuristic"));
    }

    @Test
    void whatIsNotSupportedIsRefused() {
        CommandOutcome.of("asp @programs/queens.lp").assertRefused("gringo src-test-data/programs/queens.lp");
        CommandOutcome.of("asp -", "asp 1 0 0\n8 0 1 0\n0\n").assertRefused("line 2");
        CommandOutcome.of("asp --minimal --project -", COVER).assertRefused("--minimal does not go with --project");
        CommandOutcome.of("asp -n 2 --consequences brave -", COVER).assertRefused("-n does not go with --consequences");
        CommandOutcome.of("asp --opt-strategy best -", COVER).assertRefused("core, improve");
    }
}
