package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.cli.print.Output;

class CommandsTest {
    private static final String PAPER = " @formulas/paper.cnf";
    private static final String ENDLESS = " @formulas/colour-25.cnf";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
            list;                           0; U 1 2|U 1 3 4
            list --engine asp --heuristics 1,2,5 --threads 2; 0; U 1 2|U 1 3 4
            list --engine hybrid --threshold 2 --fallback remus --no-kernel; 0; U 1 2|U 1 3 4
            list --diverse;                 0; U 1 2|U 1 3 4
            count;                          0; 2
            count --limit 1;                0; >=1
            count --by-size;                0; 2 1|3 1
            smallest;                       0; U 1 2
            one;                            0; U 1 2
            one --format competition;      20; s UNSATISFIABLE|v 1 2 0
            repairs;                        0; C 1|C 2 3|C 2 4
            blame;                          0; 1 2 1.0000 *|2 1 0.5000|3 1 0.5000|4 1 0.5000
            """)
    void commandsAnswerThePapersExample(String line, int code, String lines) {
        CommandOutcome outcome = CommandOutcome.of(line + PAPER);
        assertEquals(code, outcome.code());
        assertEquals(lines, String.join("|", outcome.sortedLines()));
        assertEquals("", outcome.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lsit; no command
            list --engine fast; --engine must be one of
            list --limit 0; --limit must be
            list --timeout NaN; --timeout must be
            list --threads 0; --threads must be
            list --heuristics 1,6; --heuristics must be
            list --format competition; --format must be
            list --threshold 9; need --engine hybrid
            list --diverse --engine asp; --diverse
            count --explain; Unknown option
            list second.cnf; Unmatched argument
            """)
    void badUsageGetsOneLine(String line, String cause) {
        CommandOutcome.of(line + PAPER).assertRefused(cause);
    }

    @Test
    void helpAndCompletionKnowEveryCommand() {
        CommandOutcome.of("").assertRefused("a command is missing");
        CommandOutcome.of("list").assertRefused("FILE");
        for (Command command : Command.values()) {
            assertTrue(CommandOutcome.of("--help").out().contains("  " + command.word() + " "));
            assertTrue(
                    CommandOutcome.of(command.word() + " --help").out().startsWith("Usage: muster " + command.word()));
            assertTrue(CommandOutcome.of("completion").out().contains("_picocli_muster_" + command.word()));
        }
    }

    @Test
    void aSatisfiableFormulaIsNoError() {
        assertEquals(
                new CommandOutcome(0, "0\n", "muster: the formula is satisfiable\n"),
                CommandOutcome.of("count -", "p cnf 1 1\n1 0"));
        assertEquals(
                new CommandOutcome(10, "s SATISFIABLE\n", ""),
                CommandOutcome.of("one --quiet --format competition -", "1 0"));
    }

    @Test
    void jsonEndsWithASummary() {
        String formula = "p gcnf 1 2 2000000000\n{7} 1 0\n{2000000000} -1 0\n";
        assertEquals("U 7 2000000000\n", CommandOutcome.of("list -", formula).out());
        assertEquals("""
                {"type":"mus","ids":[7,2000000000]}
                {"type":"summary","status":"complete","complete":true,"results":1}
                """, CommandOutcome.of("list --format json -", formula).out());
        assertTrue(CommandOutcome.of("list --format json @forms/hard-unsat.gcnf")
                .out()
                .startsWith("{\"type\":\"mus\",\"ids\":[]}\n"));
    }

    @Test
    void namesStayPlainText() {
        String formula = "c 1 \"a\"\\\u001b[2J\u202e\np cnf 1 2\n1 0\n\n-1 0\n";
        assertEquals("""
                U 1 2
                  1 (line 3): "a"\\\\u001b[2J\\u202e
                  2 (line 5): not "a"\\\\u001b[2J\\u202e
                """, CommandOutcome.of("one --explain -", formula).out());
        assertTrue(CommandOutcome.of("list --explain --format json -", formula)
                .out()
                .contains("""
                {"id":2,"line":5,"literals":[-1],"text":"not \\"a\\"\\\\\\u001b[2J\\u202e"}"""));
    }

    @Test
    void whatIsCutShortSaysSo() {
        CommandOutcome count = CommandOutcome.of("count --timeout 0.3" + ENDLESS);
        assertEquals(Exit.CUT_SHORT, count.code());
        assertTrue(count.out().matches(">=\\d+\n"));
        assertTrue(CommandOutcome.of("blame --timeout 0.3" + ENDLESS).err().matches("(?s).*(partial|being read).*"));
        CommandOutcome sample = CommandOutcome.of("sample -n 2 --timeout 0.3" + ENDLESS);
        assertEquals(Exit.CUT_SHORT, sample.code());
        assertEquals("", sample.out());
    }

    @Test
    void aTerminalGetsBarsAndProgress() {
        assertTrue(CommandOutcome.of("blame --format text" + PAPER, InputStream.nullInputStream(), true)
                .out()
                .contains(" " + "\u2588".repeat(15) + "\n"));
        assertTrue(CommandOutcome.of("count --timeout 1" + ENDLESS, InputStream.nullInputStream(), true)
                .err()
                .contains(" found in "));
    }

    @Test
    void verifyFindsEachKindOfFault() {
        assertEquals(
                Exit.DONE,
                CommandOutcome.of(
                                "verify" + PAPER,
                                CommandOutcome.of("list --explain" + PAPER).out())
                        .code());
        CommandOutcome outcome = CommandOutcome.of("verify" + PAPER, "U 2 1\nU 1 3\nU 1 2 3\nU 1 2\nU 9\nU 1 1\n");
        assertEquals(Exit.FAULT, outcome.code());
        assertEquals("""
                line 2: satisfiable
                line 3: not minimal
                line 4: repeats line 1
                line 5: the formula has no group 9
                line 6: group 1 is named twice
                """, outcome.out());
        CommandOutcome.of("verify" + PAPER, "U 1 two").assertRefused("line 1");
    }

    @Test
    void verifyReadsCompetitionOutput() {
        assertEquals(
                0,
                CommandOutcome.of("verify" + PAPER, "c x\ns UNSATISFIABLE\nv 1 3\nv 4 0\n")
                        .code());
        assertEquals(
                "line 2: satisfiable\n",
                CommandOutcome.of("verify" + PAPER, "s UNSATISFIABLE\nv 1 3 0\n")
                        .out());
        assertEquals(
                "line 1: satisfiable\n",
                CommandOutcome.of("verify" + PAPER, "v 1 3").out());
        assertEquals(
                "line 1: the formula is unsatisfiable\n",
                CommandOutcome.of("verify" + PAPER, "s SATISFIABLE\nv 1 -2 0").out());
        assertEquals(
                0,
                CommandOutcome.of("verify @forms/satisfiable.cnf", "s SATISFIABLE\nv 1 2 0")
                        .code());
    }

    @Test
    void verifyPassesSilenceOnlyWhereThereIsNoMus() {
        for (String input : List.of("", "C 1\n", "s UNSATISFIABLE\n", "s UNKNOWN\n"))
            CommandOutcome.of("verify" + PAPER, input).assertRefused("nothing to verify");
        assertEquals(0, CommandOutcome.of("verify @forms/satisfiable.cnf", "").code());
    }

    @Test
    void linesWrittenInTheBackgroundKeepTheirOrder() {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        StringBuilder expected = new StringBuilder();
        try (Output output = new Output(written)) {
            output.writeOn(Background.POOL);
            for (int i = 0; i < 100_000; i++) {
                String line = ("U " + i).repeat(i % 30_000 == 0 ? 100_000 : 3);
                output.line(line);
                expected.append(line).append('\n');
            }
        }
        assertTrue(expected.toString().equals(written.toString(StandardCharsets.UTF_8)));
    }

    @Test
    void aWriteThatFailsInTheBackgroundStopsThePrinting() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Output output = new Output(closed);
        output.writeOn(Background.POOL);
        assertThrows(Output.Failure.class, () -> {
            for (int i = 0; i < 1_000_000; i++) output.line("U 1 2 3");
        });
        assertThrows(Output.Failure.class, output::close);
    }

    @Test
    void aLineDoesNotWaitForTheNext() throws InterruptedException {
        CountDownLatch written = new CountDownLatch(1);
        try (Output output = new Output(new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                written.countDown();
            }
        })) {
            output.line("U 1");
            assertTrue(written.await(1, TimeUnit.MINUTES));
        }
    }
}
