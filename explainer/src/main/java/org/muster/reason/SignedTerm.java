package org.muster.reason;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;

/** A term or its negation. The term is in its integer form, and its root is no NOT. */
public record SignedTerm(Term term, boolean positive) {
    public static SignedTerm of(Term term, boolean positive) {
        for (; term.kind() == Kind.NOT; term = term.operands().get(0)) positive = !positive;
        return new SignedTerm(term.integerForm(), positive);
    }

    public SignedTerm negated() {
        return new SignedTerm(term, !positive);
    }

    public boolean isLiteral() {
        return term.kind() == Kind.VARIABLE;
    }

    /** It holds exactly if one of these does, none of which is a disjunction. */
    public List<SignedTerm> disjuncts() {
        List<SignedTerm> disjuncts = new ArrayList<>();
        for (Deque<SignedTerm> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
            SignedTerm next = pending.pop();
            Kind kind = next.term.kind();
            if (next.positive ? kind != Kind.OR && kind != Kind.IMPLIES : kind != Kind.AND) {
                disjuncts.add(next);
                continue;
            }
            for (int i = next.term.operands().size() - 1; i >= 0; i--) {
                pending.push(of(next.term.operands().get(i), next.positive != (i == 0 && kind == Kind.IMPLIES)));
            }
        }
        return disjuncts;
    }

    /** It holds exactly if all of these do, none of which is a conjunction. */
    public List<SignedTerm> conjuncts() {
        return negated().disjuncts().stream().map(SignedTerm::negated).toList();
    }

    // Written out, as linking the generated methods would slow each start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignedTerm that && positive == that.positive && term.equals(that.term);
    }

    @Override
    public int hashCode() {
        return 2 * term.hashCode() + (positive ? 1 : 0);
    }
}
