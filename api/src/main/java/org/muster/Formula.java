package org.muster;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.read.Readers;
import org.muster.formula.rules.GivenClauses;
import org.muster.formula.rules.GroupKeys;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.Role;
import org.muster.formula.rules.RuleCollector;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Remarks;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.run.Problem;
import org.muster.solver.work.Meter;

/**
 * Hard rules, and soft ones, called groups, under the caller's own objects. A rule is an {@link Expression} or clauses.
 * A literal is the number of a variable, from 1, or its negation. Immutable, and safe to share among threads.
 *
 * <p>A method that takes a group also takes one that was made hard or left out, and throws {@link
 * IllegalArgumentException} for one that the formula never had.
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

    /**
     * Where a rule starts.
     *
     * @param file empty for the file that was read, otherwise the path of an import from that file's folder
     */
    public record Place(String file, long line) {}

    /**
     * A rule that {@link FormulaReader#skipUnsupported} left out.
     *
     * @param id the one that it would have had, which no other rule takes
     * @param cause what it uses that is not supported
     */
    public record Skipped(int id, Optional<String> label, Place place, String cause) {}

    /** Opens the files that a UVL model imports. */
    @FunctionalInterface
    public interface Imports {
        /** The path is like {@code parts/wheel.uvl}, from the model's folder, and never leads up. The reader closes the stream. */
        InputStream open(String path) throws IOException;

        /** Those in the folder of a model, or below. A link that leads out of it is refused. */
        static Imports beside(Path model) {
            return path -> Files.newInputStream(Readers.inFolderOf(model, path));
        }
    }

    private final RuleSet rules;
    private final GroupKeys<G> keys;
    private final List<G> groups;
    private final Remarks remarks;

    private Formula(RuleSet rules, GroupKeys<G> keys, Remarks remarks) {
        this.rules = rules;
        this.keys = keys;
        this.remarks = remarks;
        groups = keys.ofGroups(rules);
    }

    public static <G> Builder<G> builder() {
        return new Builder<>();
    }

    /**
     * Reads CNF, GCNF, WCNF, KNF, OPB, LP, MPS, UVL or FeatureIDE's XML, told apart by content. The groups are the file's
     * ids: the group number of GCNF, the line of UVL, and otherwise the position of a rule, from 1. The stream stays open.
     * An interrupt ends the reading with an exception.
     *
     * @throws FormulaException if the text is no formula, or imports another
     */
    public static Formula<Integer> read(InputStream in) throws IOException {
        return read(in, "");
    }

    /** As {@link #read(InputStream)}. The name's ending, such as {@code .wcnf}, decides where the content does not. */
    public static Formula<Integer> read(InputStream in, String fileName) throws IOException {
        return reader().read(in, fileName);
    }

    /** As {@link #read(InputStream, String)}, for a model that may import others. */
    public static Formula<Integer> read(InputStream in, String fileName, Imports imports) throws IOException {
        return reader().read(in, fileName, imports);
    }

    /** As {@link #read(InputStream, String)}, for a file that is not compressed. Imports come from its folder. */
    public static Formula<Integer> read(Path file) throws IOException {
        return reader().read(file);
    }

    /** For reading with options, as in {@code Formula.reader().bound(1000).read(file)}. */
    public static FormulaReader reader() {
        return new FormulaReader(ReadOptions.DEFAULT);
    }

    static Formula<Integer> of(RuleFile file) {
        return new Formula<>(file.rules(), GroupKeys.ofIds(file.ids()), file.remarks());
    }

    /**
     * This formula with one more group, a wish, which comes last and has the weight 1.
     *
     * @throws IllegalArgumentException if the group is taken, or a name is unknown: the message has the nearest known
     */
    public Formula<G> assume(G group, Expression wish) {
        return withWish(group, rules.variables().bind(wish.term), null);
    }

    /**
     * As {@link #assume(Object, Expression)}, for text that {@link Expression#parse} reads. It may also use the attributes
     * of a UVL model, as in {@code sum(weight) <= 6}, and the objective of a file, as in {@code cost <= 27}.
     */
    public Formula<G> assume(G group, String wish) {
        return withWish(group, rules.variables().parse(wish), wish.strip());
    }

    private Formula<G> withWish(G group, Term bound, @Nullable String text) {
        return withWishes(List.of(group), List.of(Statement.wish(bound, text)));
    }

    Formula<G> withWishes(List<G> added, List<Statement> bound) {
        return new Formula<>(rules.assume(bound), keys.with(added, rules.size()), remarks);
    }

    /** This formula with these groups as hard rules, which always hold and are never blamed. */
    public Formula<G> hard(Collection<? extends G> chosen) {
        int[] present = chosen.stream()
                .mapToInt(this::ruleOf)
                .filter(rule -> rules.role(rule) != Role.ABSENT)
                .toArray();
        return new Formula<>(rules.withRole(present, Role.HARD), keys, remarks);
    }

    /** This formula without these groups. Their variables stay known. */
    public Formula<G> without(Collection<? extends G> chosen) {
        return new Formula<>(
                rules.withRole(chosen.stream().mapToInt(this::ruleOf).toArray(), Role.ABSENT), keys, remarks);
    }

    /**
     * This formula with only the first of equal groups, which takes the weight of all. Groups are equal if they come to
     * the same clauses and sums in any order, as {@code a => b} and {@code b | !a} do.
     */
    public Formula<G> mergeEqual() {
        return new Formula<>(rules.mergeEqual(), keys, remarks);
    }

    /** Whether {@link #mergeEqual} would change anything. It takes one pass over the rules. */
    public boolean hasEqualGroups() {
        return rules.hasEqualGroups();
    }

    /**
     * The soft rules: those of a file ascending, those of a builder in the order of their first mention, then the
     * wishes. Results keep this order.
     */
    public List<G> groups() {
        return groups;
    }

    /** Whether it is among {@link #groups}. */
    public boolean contains(G group) {
        int rule = keys.rule(group);
        return rule >= 0 && rules.role(rule) == Role.SOFT;
    }

    /** The clauses that were given for a group. An expression adds none: see {@link #text}. */
    public List<Clause> clauses(G group) {
        GivenClauses given = rules.clauses();
        return Arrays.stream(given.of(ruleOf(group)))
                .mapToObj(clause -> new Clause(List.copyOf(IntList.of(given.literals(clause))), given.line(clause)))
                .toList();
    }

    /** A group in its own words. Empty if it is only {@link #clauses}. */
    public Optional<String> text(G group) {
        int rule = ruleOf(group);
        return rules.statement(rule).map(statement -> rules.text(rule));
    }

    /** The name that the file gives a group: that of a row in LP or MPS, or a label of OPB without its {@code @}. */
    public Optional<String> label(G group) {
        return nonEmpty(rules.label(ruleOf(group)));
    }

    private static Optional<String> nonEmpty(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** Empty for a group that comes from no file. */
    public Optional<Place> place(G group) {
        int rule = ruleOf(group);
        return Optional.of(new Place(rules.file(rule), rules.line(rule))).filter(place -> place.line() > 0);
    }

    /** Exactly as the builder or a WCNF file gave it, and otherwise 1. */
    public BigDecimal weight(G group) {
        return rules.givenWeight(ruleOf(group));
    }

    /** The name that the builder, the model, or a comment such as {@code c 12 name}, gave a variable. */
    public Optional<String> name(int variable) {
        return rules.variables().givenName(variable);
    }

    /** The largest id in the file, so that those after it are free for wishes. It is 0 for a builder. */
    public int largestId() {
        return remarks.largestId();
    }

    public List<Warning> warnings() {
        return remarks.doubts().stream()
                .map(doubt -> new Warning(doubt.line(), doubt.cause()))
                .toList();
    }

    /** What the file rightly holds but no question uses, such as the objective of an OPB file. */
    public List<String> notes() {
        return List.copyOf(remarks.notes());
    }

    /** In the order of the file. If there are any, an answer that is no conflict speaks only of the other rules. */
    public List<Skipped> skipped() {
        return remarks.skipped().stream()
                .map(rule -> new Skipped(
                        rule.id(), nonEmpty(rule.label()), new Place(rule.file(), rule.line()), rule.cause()))
                .toList();
    }

    /** A line for the user if there is no group, so that nothing can be blamed. */
    public Optional<String> whyNothingIsSoft() {
        if (!groups.isEmpty()) return Optional.empty();
        if (!remarks.skipped().isEmpty() && keys.key(0).isEmpty()) {
            return Optional.of("there is no soft clause: every rule was skipped as unsupported");
        }
        if (rules.size() == 0) return Optional.of("there is no soft clause: the formula is empty");
        boolean hadGroups = keys.key(0).isPresent() || rules.isWish(rules.size() - 1);
        return Optional.of("there is no soft clause: "
                + (hadGroups ? "every group was made hard or left out" : remarks.whyAllHard()));
    }

    /** Whether it was read as WCNF. */
    public boolean hadWeights() {
        return remarks.weighted();
    }

    RuleSet rules() {
        return rules;
    }

    /** Empty for a rule that was hard from the start. */
    Optional<G> groupOf(int rule) {
        return keys.key(rule);
    }

    boolean knows(G group) {
        return keys.rule(group) >= 0;
    }

    int ruleOf(G group) {
        int rule = keys.rule(group);
        if (rule < 0) throw new IllegalArgumentException("the formula has no group " + group);
        return rule;
    }

    int positionOf(G group) {
        int position = rules.group(ruleOf(group));
        if (position < 0) throw new IllegalArgumentException("the group " + group + " was made hard or left out");
        return position;
    }

    List<G> groupsAt(int[] places, int count) {
        return Arrays.stream(places, 0, count).mapToObj(groups::get).toList();
    }

    /** Throws {@link IllegalArgumentException} with the cause, as the weights of the problem would later. */
    void requireExactWeights() {
        rules.weights();
    }

    /** Its clauses are not counted, as that takes a pass over all rules and only the hybrid engine asks. */
    Problem problem() {
        return new Problem(meter -> normalised(meter).cnf(), 0, group -> rules.weights()[group]);
    }

    RuleSet.Normalised normalised(Meter meter) {
        return rules.normalised(meter);
    }

    /**
     * Collects rules. The variables of its clauses are either all named, or all numbered by the caller. A name in an
     * expression makes its variable on first use; where {@link #variable} is never called, {@code x12} is variable 12.
     *
     * @param <G> the type of the groups
     */
    public static final class Builder<G> {
        private final RuleCollector<G> collector = new RuleCollector<>();

        private Builder() {}

        /**
         * The variable of this name, made on first use.
         *
         * @throws IllegalStateException if clauses over unnamed variables were added, whose numbers it could clash with
         */
        public int variable(String name) {
            return collector.variable(name);
        }

        /**
         * Declares a whole number from the least to the most, before or after the rules that use it. Sums and comparisons
         * take it wherever they take a Boolean, as in {@code Trailer => 3*Axles + Spare <= 10}. The range is hard.
         *
         * @throws IllegalArgumentException if the range is empty or passes 10^18 in either direction, or if the name has
         *     another range, or is a {@link #variable}
         */
        public Builder<G> integer(String name, long least, long most) {
            collector.integer(name, least, most);
            return this;
        }

        /** Adds a clause that always holds, and is never blamed. */
        public Builder<G> hard(int... literals) {
            collector.add(null, literals);
            return this;
        }

        /** Adds a rule that always holds, and is never blamed. */
        public Builder<G> hard(Expression rule) {
            collector.add(null, rule.term, null);
            return this;
        }

        /** As {@link #hard(Expression)}, for text that {@link Expression#parse} reads. */
        public Builder<G> hard(String rule) {
            collector.add(null, Expression.parse(rule).term, rule.strip());
            return this;
        }

        /** Adds a clause to a group, which is made on first use. */
        public Builder<G> add(G group, int... literals) {
            collector.add(Objects.requireNonNull(group, "group"), literals);
            return this;
        }

        /** Adds a rule to a group, which is made on first use. All that a group holds is blamed as one. */
        public Builder<G> add(G group, Expression rule) {
            collector.add(Objects.requireNonNull(group, "group"), rule.term, null);
            return this;
        }

        /** As {@link #add(Object, Expression)}, for text that {@link Expression#parse} reads. */
        public Builder<G> add(G group, String rule) {
            collector.add(Objects.requireNonNull(group, "group"), Expression.parse(rule).term, rule.strip());
            return this;
        }

        /**
         * Sets what a group counts for in questions by weight. The default is 1.
         *
         * @throws IllegalArgumentException if the weight is negative, or nothing was added to the group yet
         */
        public Builder<G> weight(G group, long weight) {
            collector.weigh(group, weight);
            return this;
        }

        /**
         * The builder stays usable.
         *
         * @throws IllegalArgumentException if a whole number stands where true or false is needed
         */
        public Formula<G> build() {
            return new Formula<>(collector.rules(), collector.keys(), Remarks.NONE);
        }
    }
}
