package org.muster.run;

import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.muster.formula.GroupedCnf;
import org.muster.solver.work.Meter;

/**
 * What a question is asked of, with groups known by their positions alone.
 *
 * @param cnf made on first use, so that the work counts against the limits of the run
 * @param clauses their number as the user gave them
 * @param weights by group; none is negative, and their sum may pass 2^63
 */
public record Problem(Function<Meter, GroupedCnf> cnf, int clauses, IntToLongFunction weights) {}
