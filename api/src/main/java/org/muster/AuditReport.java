package org.muster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.audit.CauseSearch.RepairedFault;

/**
 * The findings of an audit, with what to change first. All that it says holds even if the audit was cut short.
 *
 * @param <G> the type of the groups
 */
public final class AuditReport<G> {
    private final List<Finding<G>> findings;
    private final List<Cause<G>> causes;
    private final List<G> removable;
    private final Map<Finding<G>, Finding<G>> causeOfDerived = new HashMap<>();

    AuditReport(List<Finding<G>> findings, List<RepairedFault> repaired, int[] removable, Wishes<G> wishes) {
        this.findings = findings;
        this.removable = wishes.groupsAt(removable);
        record Ranked<G>(Cause<G> cause, long features) {}
        List<Ranked<G>> ranked = new ArrayList<>();
        for (RepairedFault fault : repaired) {
            Finding<G> finding = findings.get(fault.fault());
            List<Finding<G>> derived =
                    fault.derived().intStream().mapToObj(findings::get).toList();
            derived.forEach(symptom -> causeOfDerived.put(symptom, finding));
            long features = derived.stream()
                    .filter(symptom -> symptom.name().isPresent())
                    .count();
            ranked.add(new Ranked<>(new Cause<>(finding, wishes.groupsAt(fault.repair()), derived), features));
        }
        ranked.sort(Comparator.comparingLong((Ranked<G> entry) -> -entry.features())
                .thenComparingInt(entry -> -entry.cause().derived().size()));
        causes = ranked.stream().map(Ranked::cause).toList();
    }

    /** All of them, as {@link PreparedModel#audit} gives them. */
    public List<Finding<G>> findings() {
        return findings;
    }

    /**
     * Those that end most dead and false-optional features come first. Each such feature is in exactly one, as its
     * finding or as a derived one, unless the hard rules alone are its reason or the audit was cut short.
     */
    public List<Cause<G>> causes() {
        return causes;
    }

    /** The finding that this one goes away with, if it is derived. That one is never derived itself. */
    public Optional<Finding<G>> causeOf(Finding<G> finding) {
        return Optional.ofNullable(causeOfDerived.get(finding));
    }

    /**
     * Redundant constraints that can all be removed at once, and leave the solutions as they are. After a complete
     * audit, none of the remaining constraints is then redundant. Of equal rules the first stays. Wishes count as part of the model.
     */
    public List<G> removable() {
        return removable;
    }

    @Override
    public String toString() {
        return findings.size() + " findings, " + causes.size() + " causes, " + removable.size() + " removable";
    }
}
