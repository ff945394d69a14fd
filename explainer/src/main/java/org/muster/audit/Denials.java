package org.muster.audit;

import static org.muster.solver.cdcl.Literals.not;

import java.util.Arrays;
import java.util.List;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;

/** What must be refuted to prove a fault. Any thread may ask, once all rules and wishes are encoded. */
final class Denials {
    private Denials() {}

    static List<RuleClauses> of(Fault.Kind kind, int subject, ModelWithWishes wished, Meter meter) {
        return switch (kind) {
            case VOID -> List.of();
            case DEAD -> List.of(RuleClauses.supposing(wished.literal(subject)));
            case FALSE_OPTIONAL -> {
                int parent = wished.rules().tree().orElseThrow().parent(subject);
                yield List.of(RuleClauses.supposing(wished.literal(parent), wished.literal(-subject)));
            }
            case REDUNDANT -> {
                int[] literals = literals(wished.clauses(subject));
                yield List.of(
                        literals.length > 0
                                ? RuleClauses.supposing(literals)
                                : wished.denyAlone(wished.term(subject), meter));
            }
        };
    }

    /** Those that violate a rule that is one clause. For any other rule, none. */
    static int[] literals(RuleClauses rule) {
        int[] literals = new int[rule.isOneClause() ? rule.clauses[0].length : 0];
        Arrays.setAll(literals, i -> not(rule.clauses[0][i]));
        return literals;
    }
}
