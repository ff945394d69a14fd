package org.muster.family;

/** A diagram needs more nodes than its {@link NodeAllowance} has left. */
public final class OutOfNodes extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfNodes() {
        super("out of nodes", null, false, false);
    }
}
