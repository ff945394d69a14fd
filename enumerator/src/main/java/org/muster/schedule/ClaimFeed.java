package org.muster.schedule;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.muster.solver.cdcl.Solver;

/** Keeps one solver, whose variable g selects group g, clear of all that the ledger holds. */
public final class ClaimFeed {
    private final Ledger ledger;
    private final Solver solver;
    private final List<Claim> unread = new ArrayList<>();
    private final Set<int[]> skipped = new ObjectOpenCustomHashSet<>(IntArrays.HASH_STRATEGY);
    private int read;

    public ClaimFeed(Ledger ledger, Solver solver) {
        this.ledger = ledger;
        this.solver = solver;
    }

    /** Leaves out a MUS that the solver blocks by itself. */
    public void skip(int[] mus) {
        skipped.add(mus);
    }

    public void catchUp() {
        read = ledger.readClaims(read, unread);
        for (Claim claim : unread) {
            if (!skipped.contains(claim.groups())) claim.blockIn(solver);
        }
        unread.clear();
        skipped.clear();
    }
}
