package org.muster.solver;

import java.util.BitSet;
import java.util.List;

/** One immutable answer set. */
public final class AnswerSet {
    private final Program program;
    private final BitSet atoms;

    AnswerSet(Program program, BitSet atoms) {
        this.program = program;
        this.atoms = atoms;
    }

    public boolean contains(int atom) {
        return atom > 0 && atoms.get(atom - 1);
    }

    /**
     * The names of its named atoms, in the program's order. A byte b of an aspif name that is not UTF-8 stands here as
     * the character U+DC00 + b.
     */
    public List<String> names() {
        return program.names.of(atoms);
    }

    /** What it costs at each priority of the program's minimize statements, the highest first. */
    public List<Long> costs() {
        return program.costsOf(atoms);
    }

    /** The names, separated by spaces, in UTF-8. Those read from aspif are the very bytes that were read. */
    public byte[] toBytes() {
        return program.names.bytesOf(atoms);
    }

    /** The names, separated by spaces. */
    @Override
    public String toString() {
        return String.join(" ", names());
    }
}
