package org.muster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.audit.CauseSearch;
import org.muster.audit.FaultSearch;
import org.muster.audit.RemovableRules;
import org.muster.audit.SharedWork;
import org.muster.prepared.WorkspaceLender;
import org.muster.run.Run;
import org.muster.run.State;

/** Runs one audit, and puts its faults into the caller's own objects. */
final class Auditor<G> {
    private final WorkspaceLender lender;
    private final Wishes<G> wishes;
    private final Run run;
    private final FaultSearch search;
    private @Nullable RemovableRules removable;

    Auditor(WorkspaceLender lender, Wishes<G> wishes, Run run) {
        this.lender = lender;
        this.wishes = wishes;
        this.run = run;
        search = new FaultSearch(run.settings.limit, count -> run.listed = count);
    }

    Result<List<Finding<G>>> findings() {
        return Result.of(run, audit(null));
    }

    Result<AuditReport<G>> report() {
        CauseSearch causes = new CauseSearch();
        List<Finding<G>> findings = audit(causes);
        return Result.of(
                run, new AuditReport<>(findings, causes.causes(), removable().groups(), wishes));
    }

    private RemovableRules removable() {
        if (removable == null) removable = new RemovableRules(wishes.model().rules(), search.faults());
        return removable;
    }

    private List<Finding<G>> audit(@Nullable CauseSearch causes) {
        run.attempt(() -> lender.ask(wishes.terms(), run.meter, wished -> {
            search.run(wished, new SharedWork(run.settings.threads, run.settings.executor), causes);
            if (causes != null) {
                causes.placeRedundant(wished, search.faults());
                removable().maximise(wished);
            }
            return search;
        }));
        if (run.listed == run.settings.limit) run.end(State.LIMIT_REACHED);
        run.finish(run.listed > 0);
        return search.faults().stream()
                .map(fault -> new Finding<>(fault, wishes))
                .toList();
    }
}
