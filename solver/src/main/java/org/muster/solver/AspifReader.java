package org.muster.solver;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.solver.asp.GroundProgram;
import org.muster.solver.asp.GroundProgram.Shown;
import org.muster.solver.asp.GroundRule;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.SortedInts;

/** Reads the statements of aspif (Kaminski, Schaub and Wanko 2017), numbering the atoms densely. Version 2 differs
 * in its output statements alone. */
final class AspifReader {
    private static final int MOST = Integer.MAX_VALUE;
    private static final int OUTPUT_ATOM = 0;
    private static final int OUTPUT_TERM = 1;
    private static final int OUTPUT_CONDITION = 2;
    /** A count in the file is trusted this far. Beyond, an array grows as its members come. */
    private static final int LONGEST_TRUSTED = 1 << 10;

    private final AspifTokens tokens;
    private final AtomNumbers numbers = new AtomNumbers();
    private final List<GroundRule> rules = new ArrayList<>();
    private final Map<String, List<int[]>> outputs = new LinkedHashMap<>();
    private final Int2ObjectOpenHashMap<String> terms = new Int2ObjectOpenHashMap<>();
    private final Externals externals = new Externals();
    private final MinimizeStatements costs = new MinimizeStatements();
    private final IntArrayList assumptions = new IntArrayList();
    private final HeuristicStatements heuristics = new HeuristicStatements();
    private @Nullable IntArrayList projection;
    private int version;

    private record Weighted(int[] literals, long[] weights) {}

    AspifReader(InputStream in) throws IOException {
        tokens = new AspifTokens(in);
    }

    Program read() throws IOException {
        readHeader();
        while (readStatement()) tokens.endStatement();
        tokens.endStatement();
        if (tokens.hasStatement()) throw tokens.error("further steps (multi-shot solving) are not supported");
        rules.addAll(externals.rules(rules));
        for (int literal : assumptions.toIntArray()) rules.add(GroundRule.constraint(Literals.not(literal)));
        List<Shown> shown = new ArrayList<>();
        outputs.forEach((name, conditions) -> shown.add(new Shown(atomFor(conditions), name)));
        int[] targets = heuristics.minimised();
        if (targets.length == 0) targets = SortedInts.of(Names.atomsOf(shown));
        GroundProgram ground = new GroundProgram(numbers.count(), rules, shown, targets);
        return new Program(
                ground, costs.sums(), projection == null ? null : projection.toIntArray(), heuristics.unfollowed());
    }

    private void readHeader() throws IOException {
        if (!tokens.hasStatement()) throw tokens.error("the input is empty");
        if (!tokens.word().equals("asp")) {
            throw tokens.error("this is not aspif, which starts with 'asp 1 0 0'; a text program must be grounded");
        }
        version = tokens.number("the major version", 0, MOST);
        if (version != 1 && version != 2) {
            throw tokens.error("aspif version " + version + " is not supported, only versions 1 and 2");
        }
        tokens.number("the minor version", 0, MOST);
        tokens.number("the revision", 0, MOST);
        for (String tag = tokens.word(); !tag.isEmpty(); tag = tokens.word()) {
            if (!tag.equals("incremental")) throw tokens.error("the tag '" + tag + "' is not supported");
        }
    }

    /** Returns false at the end of the step. */
    private boolean readStatement() throws IOException {
        if (!tokens.hasStatement()) throw tokens.error("the program is cut short: its final 0 is missing");
        switch (tokens.number("a statement type", 0, 10)) {
            case 0 -> {
                return false;
            }
            case 1 -> readRule();
            case 2 -> readMinimize();
            case 3 -> readProjection();
            case 4 -> readOutput();
            case 5 -> externals.declare(atom(), tokens.number("an external's value", 0, Externals.RELEASED));
            case 6 -> assumptions.addElements(assumptions.size(), literals());
            case 7 -> readHeuristic();
            case 8 -> throw unsupported("edge");
            case 9 -> throw unsupported("theory");
            default -> tokens.skipLine();
        }
        return true;
    }

    private AspifException unsupported(String statement) {
        return tokens.error(statement + " statements are not supported");
    }

    private void readRule() throws IOException {
        boolean choice = tokens.number("a head type", 0, 1) == 1;
        int[] head = atoms();
        if (tokens.number("a body type", 0, 1) == 0) {
            rules.add(new GroundRule(choice, head, literals(), null, 0));
            return;
        }
        int bound = tokens.number("a bound", Integer.MIN_VALUE, MOST);
        Weighted body = weightedLiterals();
        for (long weight : body.weights()) {
            if (weight < 0) throw tokens.error("negative weights in a body are not supported");
        }
        rules.add(new GroundRule(choice, head, body.literals(), body.weights(), bound));
    }

    private void readMinimize() throws IOException {
        int priority = tokens.number("a priority", Integer.MIN_VALUE, MOST);
        Weighted sum = weightedLiterals();
        costs.add(priority, sum.literals(), sum.weights());
    }

    private void readProjection() throws IOException {
        if (projection == null) projection = new IntArrayList();
        projection.addElements(projection.size(), atoms());
    }

    private void readOutput() throws IOException {
        if (version == 1) {
            show(tokens.string(), literals());
            return;
        }
        switch (tokens.number("an output type", OUTPUT_ATOM, OUTPUT_CONDITION)) {
            case OUTPUT_ATOM -> {
                int atom = atom();
                show(tokens.string(), Literals.positive(atom));
            }
            case OUTPUT_TERM -> {
                int term = tokens.number("a term", 0, MOST);
                String name = tokens.string();
                String earlier = terms.put(term, name);
                if (earlier != null && !earlier.equals(name)) throw tokens.error("term " + term + " has two names");
            }
            default -> {
                int term = tokens.number("a term", 0, MOST);
                String name = terms.get(term);
                if (name == null) throw tokens.error("term " + term + " is shown before it has a name");
                show(name, literals());
            }
        }
    }

    private void show(String name, int... condition) {
        outputs.computeIfAbsent(name, key -> new ArrayList<>(1)).add(condition);
    }

    /** Heuristics do not change the answer sets; only those that name the atoms to minimise are kept. */
    private void readHeuristic() throws IOException {
        int modifier = tokens.number("a heuristic modifier", 0, HeuristicStatements.LAST_MODIFIER);
        int atom = atom();
        int bias = tokens.number("a bias", Integer.MIN_VALUE, MOST);
        int priority = tokens.number("a priority", 0, MOST);
        heuristics.add(modifier, atom, bias, priority, literals().length > 0);
    }

    /** An atom that holds exactly when one of the conditions does. */
    private int atomFor(List<int[]> conditions) {
        int[] first = conditions.get(0);
        if (conditions.size() == 1 && first.length == 1 && Literals.isPositive(first[0])) {
            return Literals.variable(first[0]);
        }
        int atom = numbers.fresh();
        for (int[] condition : conditions) rules.add(GroundRule.normal(atom, condition));
        return atom;
    }

    private int[] atoms() throws IOException {
        return list(tokens.number("a number of atoms", 0, MOST), false);
    }

    private int[] list(int count, boolean ofLiterals) throws IOException {
        int[] list = new int[Math.min(count, LONGEST_TRUSTED)];
        for (int i = 0; i < count; i++) {
            if (i == list.length) list = Arrays.copyOf(list, (int) Math.min(count, 2L * i));
            list[i] = ofLiterals ? literal() : atom();
        }
        return list;
    }

    private Weighted weightedLiterals() throws IOException {
        IntArrayList literals = new IntArrayList();
        LongArrayList weights = new LongArrayList();
        for (int left = tokens.number("a number of literals", 0, MOST); left > 0; left--) {
            literals.add(literal());
            weights.add(tokens.number("a weight", Integer.MIN_VALUE, MOST));
        }
        return new Weighted(literals.toIntArray(), weights.toLongArray());
    }

    private int[] literals() throws IOException {
        return list(tokens.number("a number of literals", 0, MOST), true);
    }

    private int literal() throws IOException {
        int signed = tokens.number("a literal", -MOST, MOST);
        if (signed == 0) throw tokens.error("0 is not a literal");
        return signed > 0 ? Literals.positive(numbers.indexOf(signed)) : Literals.negative(numbers.indexOf(-signed));
    }

    private int atom() throws IOException {
        return numbers.indexOf(tokens.number("an atom", 1, MOST));
    }
}
