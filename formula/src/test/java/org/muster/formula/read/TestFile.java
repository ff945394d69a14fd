package org.muster.formula.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.InputException;

/**
 * A file that a test writes on one line, where a tilde that no x follows ends a line. What it means is worked out from
 * truth tables, with no encoding and no solver.
 */
public record TestFile(RuleFile file) {
    public static final ReadOptions SKIPPING = new ReadOptions(OptionalLong.empty(), true);

    public static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replaceAll("~(?!x)", "\n").getBytes(StandardCharsets.UTF_8));
    }

    public static TestFile read(String text) throws IOException {
        return read(text, "");
    }

    public static TestFile read(String text, String fileName) throws IOException {
        return read(stream(text), fileName, Map.of(), ReadOptions.DEFAULT);
    }

    public static TestFile readSkipping(String text) throws IOException {
        return read(stream(text), "", Map.of(), SKIPPING);
    }

    public static TestFile read(InputStream in, String fileName, Map<String, String> imports, ReadOptions options)
            throws IOException {
        return new TestFile(Readers.read(
                in,
                fileName,
                path -> {
                    if (!imports.containsKey(path)) throw new IOException("absent");
                    return stream(imports.get(path));
                },
                options));
    }

    public static void assertUnreadable(long line, String cause, Executable reading) {
        InputException error = assertThrows(InputException.class, reading);
        assertTrue(error.problem().contains(cause), error.getMessage());
        assertEquals(line, error.line(), error.getMessage());
    }

    public void assertRefusesWish(String wish, String cause) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, () -> wish(wish)).getMessage());
        assertTrue(message.contains(cause), message);
    }

    /** A null cause says that there is no warning. */
    public void assertWarns(long line, String cause) {
        List<RuleFile.Doubt> doubts = file.remarks().doubts();
        assertEquals(cause == null ? 0 : 1, doubts.size(), doubts.toString());
        if (cause == null) return;
        assertTrue(doubts.get(0).cause().contains(cause), doubts.toString());
        assertEquals(line, doubts.get(0).line());
    }

    /** Over all assignments. */
    public void assertMeans(String meaning, Term rule) {
        Term meant = wish(meaning);
        assignments()
                .forEach(
                        values -> assertEquals(holds(meant, values), holds(rule, values), rule + " is not " + meaning));
    }

    public RuleSet rules() {
        return file.rules();
    }

    public List<Integer> ids() {
        return Arrays.stream(file.ids()).boxed().toList();
    }

    public List<Integer> skippedIds() {
        return file.remarks().skipped().stream().map(RuleFile.Omission::id).toList();
    }

    public List<String> texts() {
        return IntStream.range(0, file.ids().length).mapToObj(rules()::text).toList();
    }

    public Term term(int id) {
        return rules().term(ids().indexOf(id));
    }

    public Term lastTerm() {
        return rules().term(file.ids().length - 1);
    }

    public Term wish(String text) {
        return rules().variables().parse(text);
    }

    /** As sorted lists of ids. Wishes take the ids after the file's. */
    public String muses(String... wishes) {
        List<Integer> ids = new ArrayList<>(ids());
        List<Term> terms = new ArrayList<>(ids.stream().map(this::term).toList());
        for (int i = 0; i < wishes.length; i++) {
            ids.add(file.remarks().largestId() + 1 + i);
            terms.add(wish(wishes[i]));
        }
        int[] satisfied = assignments().stream()
                .filter(values -> IntStream.range(file.ids().length, rules().size())
                        .allMatch(hard -> holds(rules().term(hard), values)))
                .mapToInt(values -> IntStream.range(0, terms.size())
                        .map(rule -> holds(terms.get(rule), values) ? 1 << rule : 0)
                        .sum())
                .toArray();
        IntPredicate canHold = set -> Arrays.stream(satisfied).anyMatch(most -> (set & ~most) == 0);
        return IntStream.range(0, 1 << terms.size())
                .filter(set -> !canHold.test(set) && members(set).allMatch(rule -> canHold.test(set ^ (1 << rule))))
                .mapToObj(set -> members(set).mapToObj(ids::get).toList().toString())
                .sorted()
                .toList()
                .toString();
    }

    private static IntStream members(int set) {
        return IntStream.range(0, Integer.SIZE).filter(bit -> (set >> bit & 1) == 1);
    }

    private List<IntPredicate> assignments() {
        int[] variables = rules().variables().all();
        return IntStream.range(0, 1 << variables.length)
                .<IntPredicate>mapToObj(bits -> variable -> (bits >> Arrays.binarySearch(variables, variable) & 1) == 1)
                .toList();
    }

    public static boolean holds(Term term, IntPredicate isTrue) {
        return term.<Boolean>fold((node, values) -> switch (node.kind()) {
            case VARIABLE -> isTrue.test(node.variable());
            case NOT -> !values.get(0);
            case AND -> !values.contains(false);
            case OR -> values.contains(true);
            case XOR -> values.get(0) ^ values.get(1);
            case IMPLIES -> !values.get(0) || values.get(1);
            case IFF -> values.get(0).equals(values.get(1));
            case AT_LEAST -> total(node, values).compareTo(node.bound()) >= 0;
            case AT_MOST -> total(node, values).compareTo(node.bound()) <= 0;
            case EXACTLY -> total(node, values).equals(node.bound());
            default -> throw new AssertionError(node + " is not bound");
        });
    }

    private static BigInteger total(Term sum, List<Boolean> values) {
        return IntStream.range(0, values.size())
                .filter(values::get)
                .mapToObj(sum::weight)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
