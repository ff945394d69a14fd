package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final int MODELS = Integer.getInteger("formulas", 200);
    private static final Path BIKE = Path.of("examples", "bike.uvl");
    private static final int WISH = 100;

    private static String subject(Finding<Integer> finding) {
        return finding.kind() + " "
                + finding.name().or(() -> finding.group().map(String::valueOf)).orElseThrow();
    }

    private static List<Integer> without(List<Integer> all, Integer one) {
        return all.stream().filter(other -> !other.equals(one)).toList();
    }

    @Test
    void findingsCausesAndRemovableRulesAreThoseOfTheDefinitions() throws IOException {
        int derived = 0;
        int longRepairs = 0;
        int kept = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed * 7919L);
            SmallTree tree = new SmallTree(random);
            Muster<Integer> muster = Muster.of(tree.read());
            // A tiny quantum hands each question with a conflict to the fallback.
            PreparedModel<Integer> model =
                    (seed % 3 > 0 ? muster : muster.with(settings -> settings.quantum = 1)).prepare();
            if (seed % 4 == 0) {
                model.add(WISH, "!f5");
                tree.rules.put(WISH, row -> !SmallTree.has(row, 5));
            }
            if (tree.solutionsWithout(List.of()).isEmpty()) continue;
            AuditReport<Integer> report = model.auditReport().orElseThrow();
            try {
                assertEquals(
                        tree.findings(),
                        report.findings().stream().map(AuditTest::subject).toList());
                assertHolds(report, tree);
                assertIsComplete(report, tree);
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
            for (Cause<Integer> cause : report.causes()) {
                derived += cause.derived().size();
                if (cause.groups().size() > 1) longRepairs++;
            }
            kept += (int) report.findings().stream()
                            .flatMap(finding -> finding.group().stream())
                            .count()
                    - report.removable().size();
        }
        assertTrue(
                derived > MODELS / 2 && longRepairs > MODELS / 50 && kept > MODELS / 20,
                derived + ", " + longRepairs + ", " + kept);
    }

    /** What even a report that was cut short must keep. */
    private static void assertHolds(AuditReport<Integer> report, SmallTree tree) {
        for (Finding<Integer> finding : report.findings()) {
            List<Integer> others = new ArrayList<>(tree.rules.keySet());
            others.removeAll(finding.reason());
            finding.group().ifPresent(others::remove);
            assertTrue(tree.holdsWithout(subject(finding), others));
            for (int rule : finding.reason()) {
                others.add(rule);
                assertFalse(tree.holdsWithout(subject(finding), others));
                others.remove(others.size() - 1);
            }
        }
        for (Cause<Integer> cause : report.causes()) {
            assertFalse(tree.holdsWithout(subject(cause.finding()), cause.groups()));
            assertEquals(Optional.empty(), report.causeOf(cause.finding()));
            for (int rule : cause.groups())
                assertTrue(tree.holdsWithout(subject(cause.finding()), without(cause.groups(), rule)));
            for (Finding<Integer> symptom : cause.derived()) {
                assertFalse(tree.holdsWithout(subject(symptom), cause.groups()));
                assertEquals(Optional.of(cause.finding()), report.causeOf(symptom));
            }
        }
        assertEquals(tree.solutionsWithout(List.of()), tree.solutionsWithout(report.removable()));
        assertTrue(tree.constraints.containsAll(report.removable()));
    }

    private static void assertIsComplete(AuditReport<Integer> report, SmallTree tree) {
        List<Finding<Integer>> placed = new ArrayList<>();
        for (Cause<Integer> cause : report.causes()) {
            placed.add(cause.finding());
            placed.addAll(cause.derived());
        }
        for (Finding<Integer> finding : report.findings()) {
            boolean hasCause = finding.name().isPresent()
                    || report.causes().stream().anyMatch(cause -> !tree.holdsWithout(subject(finding), cause.groups()));
            assertEquals(hasCause ? 1 : 0, Collections.frequency(placed, finding));
        }
        for (int line : tree.constraints) assertFalse(tree.holdsWithout("REDUNDANT " + line, report.removable()));
    }

    @Test
    void aReportThatIsCutShortAnywhereStillHolds() throws IOException {
        int partial = 0;
        for (int seed = 0; seed < MODELS / 40; seed++) {
            SmallTree tree = new SmallTree(new Random(seed * 7919L));
            if (tree.solutionsWithout(List.of()).isEmpty()) continue;
            AtomicInteger left = new AtomicInteger();
            PreparedModel<Integer> model = Muster.of(tree.read())
                    .cancelWhen(() -> left.decrementAndGet() < 0)
                    .prepare();
            Result<AuditReport<Integer>> report;
            int polls = 0;
            do {
                left.set(polls += 2);
                report = model.auditReport();
                assertHolds(report.value(), tree);
                if (report.status().isCutShort() && !report.value().findings().isEmpty()) partial++;
            } while (report.status() == Status.CANCELLED);
            assertIsComplete(report.value(), tree);
        }
        assertTrue(partial > MODELS / 40, partial + " partial reports");
    }

    @Test
    void aReportThatIsCutShortAmongTheRedundantRulesHasItsCauses() throws IOException {
        Muster<Integer> bike = Muster.of(Formula.read(BIKE));
        Result<AuditReport<Integer>> report;
        int polls = 0;
        do {
            AtomicInteger left = new AtomicInteger(polls++);
            report = bike.cancelWhen(() -> left.decrementAndGet() < 0).prepare().auditReport();
        } while (report.value().findings().size() < 3);
        assertEquals(Status.CANCELLED, report.status());
        assertEquals(2, report.value().causes().size());
    }

    /** Many short clauses, of which a good share are redundant. */
    private static Formula<Integer> implications() {
        Random random = new Random(1);
        Formula.Builder<Integer> builder = Formula.builder();
        for (int i = 0; i < 1000; i++) {
            int[] literals =
                    random.ints(1, 300).distinct().limit(2 + i % 2).sorted().toArray();
            literals[0] = -literals[0];
            builder.add(i, literals);
        }
        return builder.build();
    }

    @Test
    void anyExecutorGivesTheFindingsOfOneThread() {
        Muster<Integer> muster = Muster.of(implications());
        List<Finding<Integer>> alone = muster.audit().orElseThrow();
        assertTrue(alone.size() > 50, alone.size() + " findings");
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Executor refusing = task -> {
            throw new RejectedExecutionException();
        };
        try {
            for (Executor executor : List.<Executor>of(pool, Runnable::run, task -> {}, refusing)) {
                assertEquals(alone, muster.threads(3, executor).audit().orElseThrow());
            }
            for (int polls = 100; polls < 600; polls += 50) {
                AtomicInteger left = new AtomicInteger(polls);
                PreparedModel<Integer> model = muster.threads(3, pool)
                        .cancelWhen(() -> left.decrementAndGet() == 0)
                        .prepare();
                assertTrue(alone.containsAll(model.audit().value()));
                left.set(0);
                assertEquals(alone, model.audit().orElseThrow());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aLimitGivesTheFirstFindings() {
        Muster<Integer> muster = Muster.of(implications());
        List<String> all =
                muster.audit().orElseThrow().stream().map(AuditTest::subject).toList();
        for (int limit : List.of(1, 7, 50)) {
            Result<List<Finding<Integer>>> first = muster.limit(limit).audit();
            assertEquals(Status.LIMIT_REACHED, first.status());
            assertEquals(
                    all.subList(0, limit),
                    first.value().stream().map(AuditTest::subject).toList());
        }
    }

    @Test
    void findingsCompareByValueAndBelongToTheirModel() throws IOException {
        List<Finding<Integer>> findings = Muster.of(Formula.read(BIKE)).audit().orElseThrow();
        assertEquals("[DEAD Aero [15, 17], FALSE_OPTIONAL Lights [4, 16], REDUNDANT 18 [14, 15]]", findings.toString());
        List<Finding<Integer>> again = Muster.of(Formula.read(BIKE)).audit().orElseThrow();
        assertEquals(findings, again);
        assertEquals(findings.hashCode(), again.hashCode());
        assertNotEquals(findings.get(0), findings.get(1));
        assertThrows(
                IllegalArgumentException.class,
                () -> Muster.of(Formulas.chain(9)).prepare().explain(findings.get(0)));
    }

    @Test
    void ofEqualRulesTheFirstStays() {
        Formula<String> model = Formula.<String>builder()
                .add("first", "a => b")
                .add("second", "a => b")
                .add("third", "!a | b")
                .build();
        assertEquals(
                List.of("second", "third"),
                Muster.of(model).prepare().auditReport().orElseThrow().removable());
    }

    @Test
    void aVoidModelHasNoCauseAndNothingToRemove() {
        AuditReport<Integer> report =
                Muster.of(Formulas.chain(5)).prepare().auditReport().orElseThrow();
        assertEquals(
                List.of(Finding.Kind.VOID),
                report.findings().stream().map(Finding::kind).toList());
        assertEquals(List.of(), report.causes());
        assertEquals(List.of(), report.removable());
    }
}
