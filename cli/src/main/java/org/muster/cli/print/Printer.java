package org.muster.cli.print;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.Blame;
import org.muster.Estimate;
import org.muster.EstimatedBlame;
import org.muster.Explanation;
import org.muster.Finding;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Status;

/** One way to print results. */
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
     * @param formula given only where the groups are to be shown with their text
     */
    record Detail(@Nullable Formula<Integer> formula, Optional<Explanation<Integer>> steps) {}

    /** Starts the answer to a query. */
    void query(long number);

    /** The fast way to print sets that have no detail. */
    IdLines lines(Kind kind, Listing<Integer> listing, List<Integer> ids);

    void set(Kind kind, List<Integer> ids, Detail detail);

    /** Starts the repairs of one independent conflict. */
    void menu(int number, int menus);

    void count(BigInteger count, boolean exact);

    void countOfSize(int size, BigInteger count, boolean exact);

    void estimate(Estimate estimate);

    void blame(Blame<Integer> blame, boolean exact, Detail detail);

    void blame(EstimatedBlame<Integer> blame, Detail detail);

    void finding(Finding<Integer> finding, Detail detail);

    void counterExample(List<String> trueNames);

    /** The sizes between which that of a smallest MUS lies. */
    void bounds(int least, int most);

    /** Says that the sets to come are drawn only about uniformly. */
    void approximate();

    void fault(long line, String cause);

    /** Stands in for the answer to a query that cannot be asked. */
    void error(String cause);

    void summary(Status status, long results);
}
