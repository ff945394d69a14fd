package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.solver.cdcl.DratWriter;
import org.muster.solver.simplify.OneShotSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.tuning.ExplainerTuning;

/** Writes the files that let a stranger check a MUS. A failed write is thrown as an {@link UncheckedIOException}. */
public final class CertificateWriter {
    /** Where the files go. */
    public interface Folder {
        Writer create(String name) throws IOException;
    }

    /** Unless it is complete, the files are of no use. */
    public enum Ending {
        COMPLETE,
        SATISFIABLE,
        NOT_MINIMAL
    }

    /** The helper variables to flip for a witness of a group, once the user's variables have their values. */
    private interface Helpers {
        IntList toFlip(ModelCheck values, int group);
    }

    private final RuleSet rules;
    private final Folder folder;
    private final CertificateText text;
    private final Meter meter;
    private @Nullable EncodedRules encoded;

    /** The rules have just the groups of the MUS, and each of these has a positive id. */
    public CertificateWriter(RuleSet rules, IntUnaryOperator ids, Folder folder, Meter meter) {
        this.rules = rules;
        this.folder = folder;
        this.meter = meter;
        text = new CertificateText(rules, ids, meter);
    }

    /** Prefers one sum where sums were written, then resolution if it ends soon, then any sums, and at last resolution. */
    public Ending write() {
        boolean hasWrittenSum = hasWrittenSum();
        if (!hasWrittenSum && resolutionEndsSoon()) return writeResolution();
        LinearRules linear = new LinearRules(rules, meter);
        Relaxation relaxation = new Relaxation(linear.all(), meter);
        if (!relaxation.counts()) return writeResolution();
        Optional<SumClaim> sum = relaxation.refutingSum();
        if (sum.isPresent()) return writeSums(linear, relaxation, print -> print.accept(sum.get()));
        // The cases may be too many to keep, so a second search, which goes as the first did, writes them.
        if (!hasWrittenSum || resolutionEndsSoon() || !refuteByCases(relaxation, unused -> {}))
            return writeResolution();
        return writeSums(linear, relaxation, print -> {
            if (!refuteByCases(relaxation, print)) throw new IllegalStateException("the second search went otherwise");
        });
    }

    private boolean refuteByCases(Relaxation relaxation, Consumer<SumClaim> refutedCase) {
        return new CaseSums(relaxation, refutedCase, meter).advance(ExplainerTuning.WORK_FOR_A_PROOF_BY_SUM);
    }

    /** The groups of a feature tree are sums too, but nobody thinks of them so. */
    private boolean hasWrittenSum() {
        return IntStream.range(0, rules.groups())
                .mapToObj(group -> rules.statement(rules.rule(group)))
                .flatMap(Optional::stream)
                .filter(statement -> statement.kind() != Statement.Kind.STRUCTURE)
                .anyMatch(statement -> statement.term().fold((term, below) -> term.isSum() || below.contains(true)));
    }

    private boolean resolutionEndsSoon() {
        EncodedRules.Dense dense = encoded().dense();
        long budget = ExplainerTuning.RESOLUTION_BEFORE_SUMS;
        return OneShotSolver.solve(dense.numbers().length, dense.cnf().clauses(), budget, meter) != Outcome.PAUSED;
    }

    private EncodedRules encoded() {
        if (encoded == null) encoded = new EncodedRules(rules, meter);
        return encoded;
    }

    private Ending writeResolution() {
        file("conflict.cnf", out -> text.dimacs(encoded(), out));
        EncodedRules.Dense dense = encoded().dense();
        int[] numbers = dense.numbers();
        boolean isRefuted = attempt(
                "conflict.drat",
                out -> OneShotSolver.refute(
                        numbers.length,
                        dense.cnf().clauses(),
                        new DratWriter(out, variable -> numbers[variable]),
                        meter));
        return isRefuted ? writeWitnesses(encoded()::helpersToFlip) : Ending.SATISFIABLE;
    }

    private Ending writeSums(LinearRules linear, Relaxation relaxation, Consumer<Consumer<SumClaim>> sums) {
        int given = linear.all().size();
        file("conflict.opb", out -> text.opb(linear, out));
        file("factors", out -> sums.accept(sum -> text.factors(sum, relaxation.check.constraints(), given, out)));
        return writeWitnesses((values, group) -> linear.helpersToFlip(values));
    }

    private Ending writeWitnesses(Helpers helpers) {
        ModelCheck values = new ModelCheck(rules, meter);
        boolean isMinimal = attempt("witnesses", out -> {
            ObjIntConsumer<int[]> line = (proposed, group) -> {
                IntList flips = IntArrayList.toList(Arrays.stream(proposed).filter(values::uses));
                values.flip(flips.toIntArray());
                if (!values.satisfiesAllBut(group)) throw new IllegalStateException("a witness violates a rule");
                IntList flippedHelpers = helpers.toFlip(values, group);
                values.flip(flippedHelpers.toIntArray());
                flips.addAll(flippedHelpers);
                text.witness(group, flips, out);
            };
            return new ModelSearch().forEachWitness(rules, line, meter).isEmpty();
        });
        return isMinimal ? Ending.COMPLETE : Ending.NOT_MINIMAL;
    }

    private void file(String name, Consumer<Writer> content) {
        attempt(name, out -> {
            content.accept(out);
            return true;
        });
    }

    /** The content tells whether it was to be had. */
    private boolean attempt(String name, Predicate<Writer> content) {
        try (Writer out = folder.create(name)) {
            return content.test(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
