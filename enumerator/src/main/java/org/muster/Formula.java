package org.muster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.muster.formula.ClauseList;
import org.muster.formula.GroupedCnf;
import org.muster.formula.dimacs.DimacsFile;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.query.Source;
import org.muster.run.Problem;
import org.muster.solver.InputException;
import org.muster.solver.work.Adjacency;
import org.muster.solver.work.Meter;

/**
 * Hard clauses, and soft groups of clauses under the caller's own objects. Immutable, and safe to share among threads.
 * A literal is the number of a variable, from 1, or its negation.
 *
 * @param <G> the type of the groups, which are told apart by {@code equals}
 */
public final class Formula<G> {
    /**
     * A clause as it was given.
     *
     * @param line where it starts in its file, or 0 if it comes from a builder
     */
    public record Clause(List<Integer> literals, long line) {}

    /** Something odd in a file that has one likely reading, which was taken. */
    public record Warning(long line, String cause) {}

    /** The formula as the engines take it, and the user's number for each of its variables. */
    record Normalised(GroupedCnf cnf, int[] variables) {}

    /** What only a file has. */
    private record Source(long[] lines, List<Warning> warnings, boolean weighted) {}

    private final ClauseList clauses;
    private final List<G> groups;
    private final ToIntFunction<G> positions;
    private final Map<Integer, String> names;
    private final Source source;
    private volatile @Nullable Normalised normalised;
    private volatile int @Nullable [][] clausesByGroup;

    private Formula(
            ClauseList clauses, List<G> groups, ToIntFunction<G> positions, Map<Integer, String> names, Source source) {
        this.clauses = clauses;
        this.groups = groups;
        this.positions = positions;
        this.names = names;
        this.source = source;
    }

    public static <G> Builder<G> builder() {
        return new Builder<>();
    }

    /**
     * Reads CNF, GCNF or WCNF, told apart by content. The groups are the file's ids: the position of a clause, from 1,
     * or the group number of GCNF. The stream stays open. An interrupt ends the reading with an exception.
     *
     * @throws FormulaException if the text is no formula
     */
    public static Formula<Integer> read(InputStream in) throws IOException {
        return read(in, "");
    }

    /** As {@link #read(InputStream)}. A name ending in {@code .wcnf} decides where the content fits two formats. */
    public static Formula<Integer> read(InputStream in, String fileName) throws IOException {
        DimacsFile file;
        try {
            file = DimacsReader.read(in, fileName.toLowerCase(Locale.ROOT).endsWith(".wcnf"));
        } catch (InputException e) {
            throw new FormulaException(e);
        }
        int[] ids = file.ids();
        List<Warning> warnings = file.doubts().stream()
                .map(doubt -> new Warning(doubt.line(), doubt.cause()))
                .toList();
        return new Formula<>(
                file.clauses(),
                Collections.unmodifiableList(IntArrayList.wrap(ids)),
                id -> Arrays.binarySearch(ids, id),
                file.names(),
                new Source(file.lines(), warnings, file.dialect() == DimacsFile.Dialect.WCNF));
    }

    /** As {@link #read(InputStream, String)}, for a file that is not compressed. */
    public static Formula<Integer> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Those of a file ascending, those of a builder in the order of their first mention. Results keep this order. */
    public List<G> groups() {
        return groups;
    }

    public boolean contains(G group) {
        return positions.applyAsInt(group) >= 0;
    }

    /**
     * The clauses of a group.
     *
     * @throws IllegalArgumentException if there is no such group
     */
    public List<Clause> clauses(G group) {
        int[][] index = clausesByGroup;
        if (index == null) {
            index = Adjacency.invert(
                    clauses.size(), clause -> new int[] {clauses.owner(clause) + 1}, groups.size() + 1);
            clausesByGroup = index;
        }
        long[] lines = source.lines();
        return Arrays.stream(index[positionOf(group) + 1])
                .mapToObj(
                        i -> new Clause(List.copyOf(IntList.of(clauses.literals(i))), i < lines.length ? lines[i] : 0))
                .toList();
    }

    /** The name that the builder, or a comment such as {@code c 12 name}, gave a variable. */
    public Optional<String> name(int variable) {
        return Optional.ofNullable(names.get(variable));
    }

    public List<Warning> warnings() {
        return source.warnings();
    }

    /** Whether it was read as WCNF, whose weights only tell hard clauses from soft ones. */
    public boolean hadWeights() {
        return source.weighted();
    }

    int positionOf(G group) {
        int position = positions.applyAsInt(group);
        if (position < 0) throw new IllegalArgumentException("the formula has no group " + group);
        return position;
    }

    List<G> groupsAt(int[] places, int count) {
        return Arrays.stream(places, 0, count).mapToObj(groups::get).toList();
    }

    Problem problem() {
        return new Problem(meter -> normalised(meter).cnf(), clauses.size(), group -> 1);
    }

    /** Made on first use, so that the work counts against the limits of a search. */
    Normalised normalised(Meter meter) {
        Normalised known = normalised;
        if (known == null) {
            GroupedCnf.Builder builder = clauses.normalised(meter);
            known = new Normalised(builder.build(groups.size()), builder.originalVariables());
            normalised = known;
        }
        return known;
    }

    /**
     * Collects clauses. Its variables are either all named, or all numbered by the caller.
     *
     * @param <G> the type of the groups
     */
    public static final class Builder<G> {
        private final ClauseList clauses = new ClauseList();
        private final Map<G, Integer> groups = new LinkedHashMap<>();
        private final Map<String, Integer> variables = new HashMap<>();

        private Builder() {}

        /**
         * The variable of this name, made on first use.
         *
         * @throws IllegalStateException if clauses over unnamed variables were added, whose numbers it could clash with
         */
        public int variable(String name) {
            if (variables.isEmpty() && clauses.literalCount() > 0) {
                throw new IllegalStateException(
                        "cannot name '" + name + "': the variables so far were given by number");
            }
            return variables.computeIfAbsent(Objects.requireNonNull(name, "name"), key -> variables.size() + 1);
        }

        /** Adds a clause that always holds, and is never blamed. */
        public Builder<G> hard(int... literals) {
            requireLiterals(literals);
            return append(GroupedCnf.HARD, literals);
        }

        /** Adds a clause to a group, which is made on first use. */
        public Builder<G> add(G group, int... literals) {
            requireLiterals(literals);
            return append(
                    groups.computeIfAbsent(Objects.requireNonNull(group, "group"), key -> groups.size()), literals);
        }

        private void requireLiterals(int[] literals) {
            for (int literal : literals) {
                if (literal == 0 || literal == Integer.MIN_VALUE)
                    throw new IllegalArgumentException(literal + " is no literal");
                if (!variables.isEmpty() && Math.abs(literal) > variables.size()) {
                    throw new IllegalArgumentException(literal + " is no literal of this builder's named variables");
                }
            }
        }

        private Builder<G> append(int owner, int[] literals) {
            for (int literal : literals) clauses.addLiteral(literal);
            clauses.endClause(owner);
            return this;
        }

        /** The builder stays usable. */
        public Formula<G> build() {
            Map<G, Integer> positions = new HashMap<>(groups);
            Map<Integer, String> names = new HashMap<>();
            variables.forEach((name, variable) -> names.put(variable, name));
            return new Formula<>(
                    clauses.copy(),
                    List.copyOf(groups.keySet()),
                    group -> positions.getOrDefault(group, -1),
                    names,
                    new Source(new long[0], List.of(), false));
        }
    }
}
