package org.muster.audit;

import java.util.List;
import java.util.function.Consumer;
import org.muster.prepared.ModelWithWishes;
import org.muster.prepared.Shrinker;
import org.muster.prover.ModelOrCore;
import org.muster.prover.Prover;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;

/** The provers and the meter of one job of an audit. A fault is a claim that the model implies, so its denial is refuted. */
record FaultChecker(ModelWithWishes wished, Prover prover, Prover ofHard, Meter meter) {
    /** On fresh copies of the provers, so that no job depends on which others its thread has done. */
    FaultChecker forJob(Meter meterOfJob) {
        return new FaultChecker(wished, prover.copy(), ofHard.copy(), meterOfJob);
    }

    /** The listener gets the fault, if it is one. */
    ModelOrCore check(Fault.Kind kind, int subject, Consumer<Fault> listener) {
        List<RuleClauses> denial = Denials.of(kind, subject, wished, meter);
        ModelOrCore answer = prover.solve(denial, meter);
        if (answer instanceof ModelOrCore.Core core) {
            listener.accept(new Fault(kind, subject, new Shrinker(ofHard, denial, meter).groups(core)));
        }
        return answer;
    }

    void checkRedundancy(List<RuleClauses> constraints, Consumer<Fault> listener) {
        for (RuleClauses constraint : constraints) {
            prover.exclude(constraint);
            check(Fault.Kind.REDUNDANT, constraint.rule, listener);
            prover.include(constraint);
        }
    }
}
