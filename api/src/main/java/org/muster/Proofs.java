package org.muster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.muster.proof.CertificateWriter;
import org.muster.proof.Subsets;
import org.muster.proof.Verification;
import org.muster.run.Run;
import org.muster.solver.work.SortedInts;

/**
 * Verdicts and certificates in the terms of the API. They rest on the formula's own rules, and never on the problem of a
 * run, which a prepared model may have simplified.
 */
final class Proofs<G> {
    private final Formula<G> formula;
    private final int[] positions;
    private final Run run;

    Proofs(Formula<G> formula, Collection<? extends G> groups, Run run) {
        this.formula = formula;
        this.run = run;
        positions = SortedInts.of(groups.stream().mapToInt(formula::positionOf).toArray());
    }

    Verdict verify() {
        return run.compute(() -> {
                    run.meter.poll();
                    Verification check = new Verification(Subsets.keeping(formula.rules(), positions), run.meter);
                    if (check.isSatisfiable()) return Verdict.SATISFIABLE;
                    return check.needsEveryGroup() ? Verdict.MUS : Verdict.NOT_MINIMAL;
                })
                .orElse(Verdict.UNKNOWN);
    }

    Result<Verdict> certify(CertificateFolder folder) throws IOException {
        try {
            Verdict verdict = run.compute(() -> write(folder)).orElse(Verdict.UNKNOWN);
            run.finish(verdict != Verdict.SATISFIABLE);
            return Result.of(run, verdict);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Verdict write(CertificateFolder folder) {
        CertificateWriter writer =
                new CertificateWriter(Subsets.keeping(formula.rules(), positions), ids(), folder::create, run.meter);
        return switch (writer.write()) {
            case COMPLETE -> Verdict.MUS;
            case SATISFIABLE -> Verdict.SATISFIABLE;
            case NOT_MINIMAL -> Verdict.NOT_MINIMAL;
        };
    }

    /** The id 0 stands for the hard rules. */
    private IntUnaryOperator ids() {
        List<G> groups = formula.groups();
        boolean areIds = groups.stream().allMatch(group -> group instanceof Integer id && id > 0);
        return member -> areIds ? (Integer) groups.get(positions[member]) : positions[member] + 1;
    }
}
