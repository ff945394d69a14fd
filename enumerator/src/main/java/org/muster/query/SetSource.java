package org.muster.query;

/** The sets behind a listing. */
public interface SetSource {
    int END = -1;

    /** Writes the positions of the next set, ascending, and returns their number; or ends the run and returns END. */
    int next(int[] positions);

    /** The room that its sets need, in a formula of so many groups. */
    default int room(int groups) {
        return groups;
    }

    static int copy(int[] set, int[] positions) {
        System.arraycopy(set, 0, positions, 0, set.length);
        return set.length;
    }
}
