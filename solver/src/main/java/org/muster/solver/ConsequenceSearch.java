package org.muster.solver;

import java.util.BitSet;
import org.muster.solver.AnswerSets.Status;
import org.muster.solver.asp.EntailedLiterals;
import org.muster.solver.asp.Generator;
import org.muster.solver.cdcl.Literals;

/** An atom is a cautious consequence if it is true in all answer sets, and a brave one unless it is false in all. */
final class ConsequenceSearch {
    private final Program program;
    private final boolean brave;
    private final ProgramRun run;
    private final int[] atoms;

    /** By place in {@link #atoms}: those whose literal holds in all answer sets, and those whose literal does not. */
    private final BitSet always = new BitSet();

    private final BitSet refuted = new BitSet();
    private boolean satisfiable;

    ConsequenceSearch(Query query, boolean brave) {
        this.brave = brave;
        program = query.program;
        atoms = query.atoms;
        run = new ProgramRun(query);
    }

    Consequences find() {
        boolean complete = run.attempt(this::search);
        run.end(Status.COMPLETE);
        BitSet proven = new BitSet();
        BitSet undecided = new BitSet();
        for (int i = 0; i < atoms.length; i++) {
            if ((brave ? refuted : always).get(i)) proven.set(atoms[i]);
            else if (!complete && !always.get(i) && !refuted.get(i)) undecided.set(atoms[i]);
        }
        undecided.andNot(proven);
        return new Consequences(program, proven, undecided, satisfiable || run.best() != null, run);
    }

    private boolean search() {
        Generator generator = run.optimal();
        satisfiable = generator.solver().isSatisfiable();
        if (!satisfiable) return true;
        int[] literals = new int[atoms.length];
        for (int i = 0; i < atoms.length; i++) {
            literals[i] = generator.literalOf(brave ? Literals.negative(atoms[i]) : Literals.positive(atoms[i]));
        }
        new EntailedLiterals(generator.solver(), literals, always, refuted, run.meter).find();
        return true;
    }
}
