package org.muster.cli;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.Blame;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Status;

/** One way to print results. The formula is given only where members are to be explained. */
interface Printer {
    /** What a set of groups is. */
    enum Kind {
        MUS("U", "mus"),
        MCS("C", "mcs");

        final String letter;
        final String type;

        Kind(String letter, String type) {
            this.letter = letter;
            this.type = type;
        }
    }

    /** The fast way to print sets that need no explanation. */
    IdLines lines(Kind kind, Listing<Integer> listing, List<Integer> ids);

    void set(Kind kind, List<Integer> ids, @Nullable Formula<Integer> explained);

    void count(BigInteger count, boolean exact);

    void countOfSize(int size, BigInteger count, boolean exact);

    void blame(Blame<Integer> blame, boolean exact, @Nullable Formula<Integer> explained);

    void fault(long line, String cause);

    void summary(Status status, long results);
}
