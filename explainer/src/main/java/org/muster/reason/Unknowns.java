package org.muster.reason;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermPrinter;
import org.muster.formula.rules.Variables;

/** The unknowns of one reason, each made when it is first met. */
public final class Unknowns {
    private final Variables variables;
    private final Map<Term, Unknown> byTerm = new HashMap<>();
    private final List<Unknown> all = new ArrayList<>();

    public Unknowns(Variables variables) {
        this.variables = variables;
    }

    public Variables variables() {
        return variables;
    }

    public Unknown of(Term term) {
        return byTerm.computeIfAbsent(term, this::add);
    }

    private Unknown add(Term term) {
        Unknown added = term.kind() == Term.Kind.INTEGER
                ? new Unknown(
                        size(), term, term.integer().least(), term.integer().most())
                : new Unknown(size(), term, 0, 1);
        all.add(added);
        return added;
    }

    public int size() {
        return all.size();
    }

    public Unknown get(int index) {
        return all.get(index);
    }

    /** The variables and whole numbers of a term, each as often as it occurs. */
    public List<Unknown> in(Term term) {
        List<Unknown> found = new ArrayList<>();
        for (Term node : nodes(term)) {
            if (node.kind() == Term.Kind.VARIABLE || node.kind() == Term.Kind.INTEGER) found.add(of(node));
        }
        return found;
    }

    /** All nodes of a term, with sums in their integer form. Each comes before its operands, and these from the left. */
    public static List<Term> nodes(Term root) {
        List<Term> nodes = new ArrayList<>();
        for (Deque<Term> pending = new ArrayDeque<>(List.of(root)); !pending.isEmpty(); ) {
            Term node = pending.pop().integerForm();
            nodes.add(node);
            for (int i = node.operands().size() - 1; i >= 0; i--)
                pending.push(node.operands().get(i));
        }
        return nodes;
    }

    /** Without quotes. */
    public String name(Unknown unknown) {
        if (unknown.isCompound()) return "(" + print(unknown.term) + ")";
        return unknown.isNumber() ? unknown.term.integer().name() : variables.name(unknown.term.variable());
    }

    /** As it must stand in an expression. */
    public String spelled(Unknown unknown) {
        return unknown.isCompound() ? name(unknown) : Cursor.spell(name(unknown));
    }

    public List<String> spelled(List<Unknown> some) {
        return some.stream().map(this::spelled).toList();
    }

    public String print(Term term) {
        return TermPrinter.print(term, variables::name);
    }

    /** A bound or a value of a whole number, such as {@code trucks <= 4} or {@code vans == 3}. */
    public String comparison(Interval range) {
        return spelled(range.unknown()) + " " + range.relation();
    }
}
