package org.muster.cli.print;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.muster.AuditReport;
import org.muster.Blame;
import org.muster.Estimate;
import org.muster.EstimatedBlame;
import org.muster.Explanation;
import org.muster.Finding;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Status;
import org.muster.Values;

/**
 * One way to print results. A method that does nothing by default is for what only one of them shows: text leaves that
 * to standard error, where it cannot be taken for a result.
 */
public interface Printer {
    /** What a set of groups is. */
    enum Kind {
        MUS("U", "mus"),
        MCS("C", "mcs"),
        /** Unsatisfiable, but not known to be minimal. */
        CORE("K", "core");

        final String letter;
        final String type;

        Kind(String letter, String type) {
            this.letter = letter;
            this.type = type;
        }
    }

    /**
     * What follows a result.
     *
     * @param formula made on demand, as most queries on a prepared model can do without
     * @param inFull whether each group is to be shown with its whole text
     */
    record Detail(Supplier<Formula<Integer>> formula, boolean inFull, Optional<Explanation<Integer>> steps) {}

    /**
     * An audit with its causes.
     *
     * @param isDetailed whether a person gets every finding, or a summary
     * @param details may search, so it is asked only for what is printed
     */
    record Audit(
            AuditReport<Integer> report,
            boolean isWhole,
            boolean isDetailed,
            Supplier<Formula<Integer>> formula,
            Function<Finding<Integer>, Detail> details) {}

    /** Starts the answer to a query. */
    void query(long number, String wishes);

    /** The fast way to print sets that have no detail, if there is one. */
    Optional<IdLines> lines(Kind kind, Listing<Integer> listing, List<Integer> ids);

    void set(Kind kind, List<Integer> ids, Detail detail);

    /** A MUS that is the whole answer. */
    default void conflict(String title, List<Integer> ids, Detail detail) {
        set(Kind.MUS, ids, detail);
    }

    /** The groups from which a claim follows. */
    default void reason(String claim, List<Integer> ids, Detail detail) {
        set(Kind.MUS, ids, detail);
    }

    void counterExample(String claim, Values values);

    void solution(Values values);

    void forced(Values values, boolean isWhole);

    /** Starts the repairs of one independent conflict. */
    void menu(int number, int menus);

    void count(Kind kind, BigInteger count, boolean exact);

    void countsBySize(SortedMap<Integer, BigInteger> counts, boolean exact);

    void estimate(Estimate estimate);

    void blame(List<Blame<Integer>> ranking, boolean exact, Detail detail);

    void estimatedBlame(List<EstimatedBlame<Integer>> ranking, Detail detail);

    void audit(Audit audit);

    void fault(long line, String cause);

    /** The sizes between which that of a smallest MUS lies. */
    default void bounds(int least, int most) {}

    /** Says that the sets to come are drawn only about uniformly. */
    default void approximate() {}

    /** Says that the last repair does repair the formula, but may not be minimal. */
    default void unprovenRepair() {}

    /** Stands in for the answer to a query that cannot be asked. */
    default void error(String cause) {}

    /** Says that the answers to come lack so many rules of the file. */
    default void skipped(int rules) {}

    default void summary(Status status, long results) {}

    /** A part of the answer that a program would take from the status. */
    default void remark(String sentence) {}

    /** What a person might ask next. */
    default void hint(String sentence) {}
}
