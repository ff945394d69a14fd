package org.muster;

import java.util.List;
import java.util.Optional;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.Variables;

/**
 * A fault of a model. {@link PreparedModel#explain(Finding)} gives the steps of its reason.
 *
 * @param <G> the type of the groups
 */
public final class Finding<G> {
    /** The faults that an audit looks for, in the order in which it reports them. */
    public enum Kind {
        /** There is no model at all. An audit then reports nothing else. */
        VOID,
        /** A variable is false in every model. */
        DEAD,
        /** A feature is not under {@code mandatory}, is not dead, and is true whenever its parent is. */
        FALSE_OPTIONAL,
        /** The other rules imply a constraint. Two of these may imply each other, so remove one at a time. */
        REDUNDANT
    }

    private final Kind kind;
    private final Optional<String> name;
    private final Optional<G> group;
    private final List<G> reason;

    final Claim claim;

    /** What the reason implies, over the variables of the model that was audited. */
    record Claim(Term term, String text, Variables variables) {}

    Finding(Kind kind, Optional<String> name, Optional<G> group, List<G> reason, Claim claim) {
        this.kind = kind;
        this.name = name;
        this.group = group;
        this.reason = reason;
        this.claim = claim;
    }

    public Kind kind() {
        return kind;
    }

    /** The variable that is dead or false-optional. */
    public Optional<String> name() {
        return name;
    }

    /** The constraint that is redundant. */
    public Optional<G> group() {
        return group;
    }

    /** Groups that cause the fault together with the hard rules, and no longer do if one is left out. */
    public List<G> reason() {
        return reason;
    }

    @Override
    public String toString() {
        return kind
                + name.or(() -> group.map(String::valueOf))
                        .map(subject -> " " + subject)
                        .orElse("") + " " + reason;
    }
}
