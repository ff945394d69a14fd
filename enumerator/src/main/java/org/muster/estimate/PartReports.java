package org.muster.estimate;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the engines and the replicas of all threads have reported of one part. */
final class PartReports {
    /** Where a pilot chain stands, and the steps of its replica's runs. */
    record Position(int[] mus, Slicing slicing, long steps) {}

    final WeightedPart part;
    private final long fingerprint;
    private final Runnable onChange;
    private final Map<Replica, Trace> traces = new LinkedHashMap<>();
    private final Map<Replica, Position> positions = new LinkedHashMap<>();
    private BigInteger counted = BigInteger.ZERO;
    private BigInteger largestBase = BigInteger.ZERO;
    private boolean complete;

    PartReports(WeightedPart part, Runnable onChange) {
        this.part = part;
        this.onChange = onChange;
        fingerprint = part.fingerprint();
    }

    synchronized void enter(Replica replica, Trace trace, Position position, BigInteger base) {
        traces.put(replica, trace);
        positions.put(replica, position);
        largestBase = largestBase.max(base);
        if (trace.unfinished() == 0) onChange.run();
    }

    /** Takes in MUSes that the exact engines delivered. */
    synchronized void add(BigInteger muses) {
        counted = counted.add(muses);
    }

    /** Says that they have delivered all. */
    synchronized void complete() {
        complete = true;
        traces.clear();
        positions.clear();
    }

    synchronized List<Position> positions() {
        return List.copyOf(positions.values());
    }

    synchronized PartEvidence evidence() {
        return new PartEvidence(
                fingerprint,
                part.formula().size(),
                counted.max(largestBase),
                complete,
                complete ? List.of() : List.copyOf(traces.values()));
    }
}
