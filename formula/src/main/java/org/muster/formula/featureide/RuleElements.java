package org.muster.formula.featureide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.xml.XmlElement;
import org.muster.formula.xml.XmlReader;

/** Turns the elements of a constraint into a term. A fault is an {@link IllegalArgumentException} with the cause. */
final class RuleElements {
    /** An element, those below it that are still to be read, and the terms of those before them. */
    private record Visit(XmlElement element, Deque<XmlElement> unread, List<Term> operands) {
        Visit(XmlElement element) {
            this(element, new ArrayDeque<>(element.children()), new ArrayList<>());
        }
    }

    private final Scope features;
    private long line;

    RuleElements(Scope features) {
        this.features = features;
    }

    /** Of the element that was read last, which is the one at fault. */
    long line() {
        return line;
    }

    Term term(XmlElement top) {
        Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(top)));
        while (true) {
            Visit visit = path.element();
            XmlElement next = visit.unread.poll();
            if (next == null) {
                Term term = connect(path.pop().element, visit.operands);
                if (path.isEmpty()) return term;
                path.element().operands.add(term);
            } else if (continues(next, visit.element)) {
                for (int i = next.children().size() - 1; i >= 0; i--)
                    visit.unread.push(next.children().get(i));
            } else {
                path.push(new Visit(next));
            }
        }
    }

    /** FeatureIDE nests {@code a | b | c} in pairs, which would be shown with needless parentheses. */
    private static boolean continues(XmlElement inner, XmlElement outer) {
        return inner.name().equals(outer.name())
                && (inner.name().equals("conj") || inner.name().equals("disj"));
    }

    private Term connect(XmlElement element, List<Term> operands) {
        line = element.line();
        return switch (element.name()) {
            case "var" -> variable(requireCount(0, element).text());
            case "conj" -> Term.of(Kind.AND, operands);
            case "disj" -> Term.of(Kind.OR, operands);
            case "atmost1" -> Term.count(Kind.AT_MOST, operands, 1);
            case "not" -> fixed(Kind.NOT, 1, element, operands);
            case "imp" -> fixed(Kind.IMPLIES, 2, element, operands);
            case "eq" -> fixed(Kind.IFF, 2, element, operands);
            default ->
                throw new UnsupportedException(XmlReader.tag(element.name())
                        + " is not supported in a rule, which is made of var, not, conj, disj, imp, eq and atmost1");
        };
    }

    /** A formatter may have put the name on a line of its own. */
    private Term variable(String name) {
        return features.truth(features.mightName(name) ? name : name.strip());
    }

    private static Term fixed(Kind kind, int count, XmlElement element, List<Term> operands) {
        requireCount(count, element);
        return Term.of(kind, operands);
    }

    private static XmlElement requireCount(int count, XmlElement element) {
        if (element.children().size() == count) return element;
        throw new IllegalArgumentException(XmlReader.tag(element.name()) + " must hold " + count
                + (count == 1 ? " element" : " elements") + ", but holds "
                + element.children().size());
    }
}
