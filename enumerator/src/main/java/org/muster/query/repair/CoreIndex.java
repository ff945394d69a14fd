package org.muster.query.repair;

import static org.muster.enumerator.EnumeratorTuning.CORE_INDEX_BLOCKS;

import java.util.ArrayList;
import java.util.List;
import org.muster.solver.work.Meter;

/**
 * The latest unsatisfiable sets of groups, to prove correction sets minimal: a member cannot be spared if some core
 * meets the set in it alone. A group has a word for each 64 cores, which are tested at once.
 */
final class CoreIndex {
    private final List<long[]> blocks = new ArrayList<>();

    /** By group: the block that last had its proof. */
    private final int[] lastProofs;

    private final Meter meter;
    private long cores;

    CoreIndex(int groups, Meter meter) {
        lastProofs = new int[groups];
        this.meter = meter;
    }

    void add(int[] core) {
        int block = (int) (cores / Long.SIZE % CORE_INDEX_BLOCKS);
        if (block == blocks.size()) blocks.add(new long[lastProofs.length]);
        else if (cores % Long.SIZE == 0) blocks.set(block, new long[lastProofs.length]);
        for (int group : core) blocks.get(block)[group] |= 1L << cores;
        cores++;
        meter.spend(core.length + lastProofs.length / Long.SIZE);
    }

    boolean provesMinimal(int[] set) {
        for (int member : set) {
            if (!provesNeeded(member, set)) return false;
        }
        return true;
    }

    boolean provesNeeded(int member, int[] set) {
        int block = lastProofs[member];
        for (int tried = 0; tried < blocks.size(); tried++) {
            long[] holders = blocks.get(block);
            long alone = holders[member];
            for (int i = 0; i < set.length && alone != 0; i++) {
                if (set[i] != member) alone &= ~holders[set[i]];
            }
            if (alone != 0) {
                lastProofs[member] = block;
                meter.spend(2 * tried + set.length / 4);
                return true;
            }
            block = block + 1 == blocks.size() ? 0 : block + 1;
        }
        meter.spend(2L * blocks.size());
        return false;
    }
}
