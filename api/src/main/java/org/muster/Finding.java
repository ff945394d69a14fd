package org.muster;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.audit.Fault;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermPrinter;
import org.muster.formula.rules.RuleSet;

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
        /** The other rules imply a constraint. Two of these may imply each other, so see {@link AuditReport#removable}. */
        REDUNDANT
    }

    private final Kind kind;
    private final Optional<String> name;
    private final Optional<G> group;
    private final List<G> reason;

    private final Fault fault;
    /** Those of the model that was audited. */
    private final RuleSet rules;

    Finding(Fault fault, Wishes<G> wishes) {
        this.fault = fault;
        rules = wishes.model().rules();
        kind = switch (fault.kind()) {
            case VOID -> Kind.VOID;
            case DEAD -> Kind.DEAD;
            case FALSE_OPTIONAL -> Kind.FALSE_OPTIONAL;
            case REDUNDANT -> Kind.REDUNDANT;
        };
        name = fault.isOfFeature() ? Optional.of(rules.variables().name(fault.subject())) : Optional.empty();
        group = kind == Kind.REDUNDANT ? wishes.model().groupOf(fault.subject()) : Optional.empty();
        reason = wishes.groupsAt(fault.reason());
    }

    boolean isAbout(Formula<G> model) {
        return rules.variables().equals(model.rules().variables());
    }

    /** What the reason implies. */
    Term claim() {
        return fault.claim(rules);
    }

    String claimText() {
        return kind == Kind.REDUNDANT
                ? rules.text(fault.subject())
                : TermPrinter.print(claim(), rules.variables()::name);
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

    /** Findings are equal if their kind, their name or group, and their reason are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding<?> that
                && kind == that.kind
                && name.equals(that.name)
                && group.equals(that.group)
                && reason.equals(that.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), name, group, reason);
    }

    @Override
    public String toString() {
        return kind
                + name.or(() -> group.map(String::valueOf))
                        .map(subject -> " " + subject)
                        .orElse("") + " " + reason;
    }
}
