package org.muster.solver.asp;

import static org.muster.solver.work.SolverTuning.SHORTCUT_WORK;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.check.CheckStatistics;
import org.muster.solver.check.MinimalityCheck;
import org.muster.solver.check.MinimalityChecks;
import org.muster.solver.simplify.LateSimplifier;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** A solver whose models are the answer sets of a program. Atom {@code a} is its variable {@code a}, unless it is one of the {@link Aliases}. */
public final class Generator {
    private final Solver solver;
    private final Aliases aliases;
    private final List<int[]> demands;
    private final List<Support> supports;
    private final int variables;
    private final Meter meter;
    private final CheckStatistics statistics = new CheckStatistics();

    /** The atoms that all answer sets hold, as words of bits; and the others that any may hold, with their literals. */
    private final long[] facts;

    private final IntArrayList openAtoms = new IntArrayList();
    private final IntArrayList openLiterals = new IntArrayList();

    public Generator(GroundProgram program, Meter meter) {
        this(program, SHORTCUT_WORK, meter);
    }

    /** Gives the shortcuts in front of Sat4j another budget. */
    public Generator(GroundProgram program, long shortcutWork, Meter meter) {
        solver = new Solver(program.atoms(), meter);
        this.meter = meter;
        aliases = new Aliases(program, meter);
        DependencyGraph graph = DependencyGraph.positive(aliases.program(), meter);
        Completion completion = new Completion(aliases.program(), graph, solver);
        supports = completion.cyclicSupports();
        demands = completion.demands();
        favourBusyAtoms(aliases.program());
        variables = solver.variables();
        facts = new long[(program.atoms() + 63) >> 6];
        for (int atom = 0; atom < program.atoms(); atom++) sortOut(atom);
        if (supports.isEmpty()) return;
        solver.addPropagator(new UnfoundedSets(supports, program.atoms(), solver, meter));
        List<MinimalityCheck> checks = new ArrayList<>();
        for (List<Support> component : byComponent(supports, graph)) {
            if (!HeadCycleEncoding.hasHeadCycle(component)) continue;
            checks.add(new MinimalityCheck(
                    HeadCycleEncoding.encode(component, solver.trail()), solver, shortcutWork, statistics, meter));
        }
        if (checks.isEmpty()) solver.followLearnedSigns();
        else solver.addPropagator(new MinimalityChecks(checks));
    }

    /** Until conflicts say better, the search starts where the program is densest. No atom gets more than one conflict gives. */
    private void favourBusyAtoms(GroundProgram program) {
        int[] uses = new int[program.atoms()];
        int most = 1;
        for (GroundRule rule : program.rules()) {
            meter.spend(1 + rule.body().length);
            for (int literal : rule.body()) most = Math.max(most, ++uses[Literals.variable(literal)]);
        }
        for (int atom = 0; atom < uses.length; atom++) solver.bump(atom, (double) uses[atom] / most);
    }

    private void sortOut(int atom) {
        int literal = literalOf(Literals.positive(atom));
        if (solver.trail().isFact(literal)) {
            facts[atom >> 6] |= 1L << atom;
        } else if (!solver.trail().isFact(Literals.not(literal))) {
            openAtoms.add(atom);
            openLiterals.add(literal);
        }
    }

    private static List<List<Support>> byComponent(List<Support> supports, DependencyGraph graph) {
        List<List<Support>> components = new ArrayList<>();
        for (int i = 0; i < graph.count(); i++) components.add(new ArrayList<>());
        for (Support support : supports)
            components.get(graph.componentOf(support.atom())).add(support);
        return components;
    }

    /**
     * Lets the completion be simplified once one answer set has cost more than some work for each of its literals. From
     * then on only the given atoms may be named to the solver. Models still stand one to one for the answer sets: see
     * {@link FrozenVariables}.
     */
    public void simplifyIfHard(int[] atoms, long workPerLiteral) {
        int[] named = variablesOf(atoms);
        solver.setPartner(new LateSimplifier(
                solver,
                () -> FrozenVariables.of(aliases.program(), supports, named, meter),
                workPerLiteral * solver.literalCount(),
                meter));
    }

    public Solver solver() {
        return solver;
    }

    /** The number of the solver's first variables, which the atoms determine. */
    public int variables() {
        return variables;
    }

    /** The solver's literal for one of the program. */
    public int literalOf(int literal) {
        return aliases.literalOf(literal);
    }

    /** See {@link Completion#demands}. */
    List<int[]> demands() {
        return demands;
    }

    /** Ascending. */
    public int[] variablesOf(int[] atoms) {
        int[] found = new int[atoms.length];
        for (int i = 0; i < atoms.length; i++) found[i] = Literals.variable(literalOf(Literals.positive(atoms[i])));
        return SortedInts.of(found);
    }

    /** The answer set at which the solver stands. */
    public BitSet trueAtoms() {
        if (solver.eliminated() == 0) return trueAtoms(solver.trail()::isTrue);
        boolean[] values = solver.model();
        return trueAtoms(literal -> values[Literals.variable(literal)] == Literals.isPositive(literal));
    }

    /** The answer set of a model, given by its true literals. */
    BitSet trueAtoms(IntPredicate model) {
        meter.spend(facts.length + openAtoms.size() / 4);
        long[] words = facts.clone();
        int[] atoms = openAtoms.elements();
        int[] literals = openLiterals.elements();
        for (int i = 0; i < openAtoms.size(); i++) {
            words[atoms[i] >> 6] |= (model.test(literals[i]) ? 1L : 0) << atoms[i];
        }
        return BitSet.valueOf(words);
    }

    public void report(ObjLongConsumer<String> figures) {
        figures.accept("solver work", meter.spent());
        figures.accept("generator conflicts", solver.conflicts());
        figures.accept("eliminated variables", solver.eliminated());
        statistics.report(figures);
    }
}
