package org.muster.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Steps through the sets of a family, depth first and without allocation. Neighbours share their first members. */
public final class FamilyWalk {
    private final Family family;
    private final int[] labels;
    private final int[] members;

    /** The branches still to take: pairs of a node and the number of members above it. */
    private final IntArrayList open = new IntArrayList();

    private int size;

    /** Members are reported by the labels of their groups. */
    public FamilyWalk(Family family, int[] labels) {
        this.family = family;
        this.labels = labels;
        members = new int[Math.min(labels.length, family.nodes())];
        branch(family.root());
    }

    public boolean advance() {
        if (open.isEmpty()) return false;
        size = open.popInt();
        for (int node = open.popInt(); node != Family.END; node = family.high(node)) {
            branch(family.low(node));
            members[size++] = labels[family.group(node)];
        }
        return true;
    }

    private void branch(int node) {
        if (node == Family.NONE) return;
        open.push(node);
        open.push(size);
    }

    /** Shared, and valid up to {@link #size}. */
    public int[] members() {
        return members;
    }

    public int size() {
        return size;
    }
}
