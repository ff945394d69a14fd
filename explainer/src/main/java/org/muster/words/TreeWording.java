package org.muster.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.rules.FeatureTree;
import org.muster.reason.Unknowns;

/** Says a line of a feature tree as a sentence. Where the line says two things and one is used, it says that one. */
final class TreeWording {
    private final FeatureTree tree;
    private final Unknowns unknowns;

    /** Some features under one parent, of which at least so many go with the parent, and at most so many together. */
    private record Group(Term parent, List<Term> members, long least, long most) {}

    TreeWording(FeatureTree tree, Unknowns unknowns) {
        this.tree = tree;
        this.unknowns = unknowns;
    }

    /** Empty for a line that also has constraints of its own. See {@link RuleWording#of} for the chosen features. */
    Optional<String> of(Term rule, @Nullable Set<Term> chosen) {
        if (isFeature(rule) && tree.parent(rule.variable()) == 0) return Optional.of(name(rule) + " is the root");
        boolean isLink = rule.kind() == Kind.IMPLIES || rule.kind() == Kind.IFF;
        if (isLink && isChild(rule.operands().get(0), rule.operands().get(1))) {
            Term child = rule.operands().get(0);
            Term parent = rule.operands().get(1);
            return Optional.of(
                    rule.kind() == Kind.IFF && (chosen == null || chosen.contains(parent))
                            ? name(child) + " is a mandatory part of " + name(parent)
                            : name(child) + " needs its parent " + name(parent));
        }
        return group(rule).map(group -> sentence(group, chosen));
    }

    private Optional<Group> group(Term rule) {
        if (rule.kind() != Kind.AND || rule.operands().size() != 2)
            return floor(rule).or(() -> ceiling(rule));
        return floor(rule.operands().get(0))
                .flatMap(floor -> ceiling(rule.operands().get(1))
                        .filter(ceiling -> ceiling.members.equals(floor.members))
                        .map(ceiling -> new Group(floor.parent, floor.members, floor.least, ceiling.most)));
    }

    private Optional<Group> floor(Term rule) {
        if (rule.kind() != Kind.IMPLIES) return Optional.empty();
        Term parent = rule.operands().get(0);
        Term enough = rule.operands().get(1);
        List<Term> members = isFeature(enough) ? List.of(enough) : enough.operands();
        boolean isAny = isFeature(enough) || enough.kind() == Kind.OR;
        if (!(isAny || isCount(enough, Kind.AT_LEAST)) || !areChildren(members, parent)) return Optional.empty();
        return Optional.of(new Group(parent, members, isAny ? 1 : enough.bound().longValue(), members.size()));
    }

    private Optional<Group> ceiling(Term rule) {
        List<Term> members = rule.operands();
        if (!isCount(rule, Kind.AT_MOST) || members.isEmpty() || !isFeature(members.get(0))) return Optional.empty();
        int parent = tree.parent(members.get(0).variable());
        if (parent == 0 || !areChildren(members, Term.literal(parent))) return Optional.empty();
        return Optional.of(
                new Group(Term.literal(parent), members, 0, rule.bound().longValue()));
    }

    private String sentence(Group group, @Nullable Set<Term> chosen) {
        List<Term> together = chosen == null
                ? List.of()
                : group.members.stream().filter(chosen::contains).toList();
        if (together.size() > group.most || group.least == 0) {
            List<Term> meant = together.size() > group.most ? together : group.members;
            if (group.most == 1) return list(meant, "and") + " exclude each other";
            return name(group.parent) + " takes at most " + group.most + " of " + list(group.members, "and");
        }
        boolean hasCeiling = chosen == null && group.most < group.members.size();
        if (!hasCeiling && group.least == 1) return name(group.parent) + " needs " + list(group.members, "or");
        String count = !hasCeiling
                ? "at least " + group.least
                : group.least < group.most
                        ? group.least + " to " + group.most
                        : "exactly " + (group.most == 1 ? "one" : group.most);
        return name(group.parent) + " needs " + count + " of " + list(group.members, "and");
    }

    private static boolean isCount(Term term, Kind kind) {
        return term.kind() == kind
                && term.bound().signum() >= 0
                && term.bound().bitLength() < Long.SIZE
                && IntStream.range(0, term.operands().size())
                        .allMatch(i -> term.weight(i).equals(BigInteger.ONE));
    }

    private boolean areChildren(List<Term> members, Term parent) {
        return !members.isEmpty() && members.stream().allMatch(member -> isChild(member, parent));
    }

    private boolean isChild(Term child, Term parent) {
        return isFeature(child) && isFeature(parent) && tree.parent(child.variable()) == parent.variable();
    }

    private static boolean isFeature(Term term) {
        return term.kind() == Kind.VARIABLE;
    }

    private String list(List<Term> features, String lastWord) {
        return Abridged.list(features.stream().map(this::name).toList(), lastWord);
    }

    private String name(Term feature) {
        return unknowns.print(feature);
    }
}
