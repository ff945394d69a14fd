package org.muster.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)></title></svg><script>alert(2)</script>&lt;";
    private static final Set<String> OUR_TAGS = Set.of(
            ("html head meta title style body main h1 h2 h3 p section div span code b ol ul li details summary figure "
                            + "figcaption svg g rect path text footer")
                    .split(" ", -1));

    @TempDir
    Path folder;

    private static String words(CommandOutcome outcome) {
        assertEquals(Exit.DONE, outcome.code(), outcome.err());
        return outcome.out().replaceAll("(?s)<style>.*</style>|<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    private static void assertSays(String page, String... phrases) {
        for (String phrase : phrases) assertTrue(page.contains(phrase), phrase + " in " + page);
    }

    @Test
    void aConflictHasItsVerdictStepsBlameAndRepairs() {
        CommandOutcome outcome = CommandOutcome.of("report --assume ChildSeat --assume Carbon examples/bike.uvl");
        String page = words(outcome);
        assertSays(
                page,
                "cannot all hold: they have 2 conflicts.",
                "Conflict 1: 3 rules, and none has fewer",
                "Conflict 2: 4 rules",
                "line 15: Rack =&gt; !Carbon",
                "100%",
                "50%",
                "The way out");
        assertEquals(2, outcome.out().split("<svg", -1).length - 1);
        assertFalse(outcome.out().contains("class=\"caveat\""));
    }

    @Test
    void independentConflictsHaveAMenuEachAndCostsAreShown() {
        assertSays(words(CommandOutcome.of("report examples/three-conflicts.cnf")), "3 independent problems", "Menu 3");
        String page = words(CommandOutcome.of("report examples/prices.wcnf"));
        List<Integer> costs = Pattern.compile("Cost (\\d+)")
                .matcher(page)
                .results()
                .map(cost -> Integer.valueOf(cost.group(1)))
                .toList();
        assertEquals(3, costs.size());
        assertEquals(costs.stream().sorted().toList(), costs);
    }

    @Test
    void aSatisfiableModelHasItsAudit() {
        assertSays(
                words(CommandOutcome.of("report examples/bike.uvl")),
                "has 1 dead feature, 1 false-optional feature and 1 redundant rule.",
                "Aero");
    }

    @Test
    void whatIsPartialSaysSo() {
        assertSays(words(CommandOutcome.of("report --timeout 2 @formulas/colour-25.cnf")), "cannot all hold");
        assertTrue(CommandOutcome.of("report --timeout 1 @formulas/colour-25.cnf")
                .out()
                .contains("class=\"caveat\""));
    }

    @Test
    void aFormulaThatNeverComesStillGivesAPage() throws IOException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            CommandOutcome outcome = CommandOutcome.of("report --timeout 0.1 -", new PipedInputStream(silent), false);
            assertEquals(Exit.CUT_SHORT, outcome.code());
            assertSays(outcome.out(), "cut short", "</html>");
        }
    }

    /** Markup in the name of the file, of a feature and of a variable, in a wish, and in comments. */
    private List<String> pagesWithMarkup() throws IOException {
        String name = '"' + MARKUP + '"';
        Path model = Files.writeString(
                folder.resolve("<b onclick=\"x\">&amp;.uvl"),
                "features // " + MARKUP + "\n\tRoot\n\t\toptional\n\t\t\t" + name + "\nconstraints\n\t!" + name + " // "
                        + MARKUP + "\n");
        Path clauses = Files.writeString(folder.resolve("named.cnf"), "c 1 " + MARKUP + "\np cnf 1 2\n1 0\n-1 0\n");
        return List.of(
                CommandOutcome.ofWords("report", "--assume", name, model.toString())
                        .out(),
                CommandOutcome.ofWords("report", model.toString()).out(),
                CommandOutcome.ofWords("report", clauses.toString()).out());
    }

    private static void assertMarkupIsText(String page) {
        Set<String> tags = Pattern.compile("<(\\w+)")
                .matcher(page)
                .results()
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet());
        assertTrue(OUR_TAGS.containsAll(tags), tags.toString());
        assertFalse(Pattern.compile("<[^>]* (on\\w+|src|href)=|url\\(|@import")
                .matcher(page)
                .find());
        assertSays(page, "&lt;script&gt;alert(2)&lt;/script&gt;&amp;lt;", "</footer>");
    }

    @Test
    void namesStayText() throws IOException {
        pagesWithMarkup().forEach(ReportTest::assertMarkupIsText);
    }

    @Test
    @Timeout(180)
    void aBrowserTakesThemForTextToo() throws IOException, InterruptedException {
        Optional<Path> chromium = Programs.find("chromium");
        assumeTrue(chromium.isPresent(), "skipped: chromium is not installed");
        Path page =
                Files.writeString(folder.resolve("page.html"), pagesWithMarkup().get(0));
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        // Chromium does not start as root with its sandbox.
        if (System.getProperty("user.name").equals("root")) command.add(1, "--no-sandbox");
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String document = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, browser.waitFor());
        assertMarkupIsText(document);
        assertSays(document, "<h1>&lt;b onclick=\"x\"&gt;&amp;amp;.uvl</h1>", "<svg", "cannot all hold");
    }

    @Test
    void anAuditLeadsWithItsCausesAndMarksWhatCanGo() {
        String page = words(CommandOutcome.of("report -", AuditCommandTest.OVEN));
        assertSays(page, "2 Door =&gt; !Steam line 15 Steam is dead", "With it: 1 dead feature", "line 17 removable");
        assertTrue(page.indexOf("line 15") < page.indexOf("line 16"));
    }

    @Test
    void aSumIsDrawnToScaleAndItsFoldsOpen() {
        CommandOutcome outcome = CommandOutcome.of("report examples/week.opb");
        assertSays(words(outcome), "Needed 21 Available 20 Short by 1", "day0 to day6", "day3");
        assertEquals(7, outcome.out().split("class=\"needed\"", -1).length - 1);
        assertSays(outcome.out(), "class=\"short\" style=\"left:95.24%;width:4.76%\"", "<details class=\"fold\">");
    }

    @Test
    void aConflictThatASumRefutesComesBeforeAShorterOne() {
        assertSays(words(CommandOutcome.of("report examples/fleet.lp")), "Conflict 1: 3 rules", "Conflict 2: 1 rule");
    }

    @Test
    void everyTextOfADrawingIsHeldWithinItsBox() {
        String model = "c 1 " + "W".repeat(90) + "\nc 2 " + "\u8eca".repeat(20) + "\np cnf 2 3\n1 0\n-1 2 0\n-2 0\n";
        List<MatchResult> boxes = Pattern.compile(
                        "<rect [^>]*width=\"(\\d+)\".*?textLength=\"(\\d+)\".*?textLength=\"(\\d+)\"")
                .matcher(CommandOutcome.of("report -", model).out())
                .results()
                .toList();
        assertEquals(3, boxes.size());
        for (MatchResult box : boxes) {
            int text = Math.max(Integer.parseInt(box.group(2)), Integer.parseInt(box.group(3)));
            assertTrue(text < Integer.parseInt(box.group(1)) && text < 200, box.group());
        }
    }

    @Test
    void aNearRelativeOfTheFirstConflictIsToldByItsDifference() {
        String chain = "1 0\n-1 2 0\n-2 3 0\n-3 4 0\n-4 0\n-4 -1 0\n";
        assertSays(words(CommandOutcome.of("report -", chain)), "As conflict 1, but with", "in place of");
    }
}
