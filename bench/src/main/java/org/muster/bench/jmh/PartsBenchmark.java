package org.muster.bench.jmh;

import static org.muster.enumerator.EnumeratorTuning.QUANTUM;
import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.muster.bench.RandomFamily;
import org.muster.encoder.Encoder;
import org.muster.engine.diagram.Construction;
import org.muster.engine.diagram.Layout;
import org.muster.engine.region.Additions;
import org.muster.engine.region.Growth;
import org.muster.engine.region.Region;
import org.muster.family.Family;
import org.muster.family.FamilyWalk;
import org.muster.family.MusDiagram;
import org.muster.family.NodeAllowance;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.formula.subsets.HardPart;
import org.muster.formula.subsets.MusExtractor;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.schedule.Context;
import org.muster.schedule.Ledger;
import org.muster.schedule.Plan;
import org.muster.solver.asp.Generator;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.SortedInts;
import org.openjdk.jmh.annotations.Benchmark;

/** The hot loop of each engine, on its own. */
public class PartsBenchmark extends Harness {
    private final GroupedCnf dense = RandomFamily.SR.cnf(60, 1);
    private final List<Part> parts =
            Kernel.of(RandomFamily.SPARSE.cnf(400, 1), true, meter).parts();
    private final GroupedCnf narrow = parts.get(parts.size() - 1).formula();
    private final int[] all = SortedInts.range(dense.groups());
    private final Region region = Region.of(shrink(), new HardPart(dense, meter), meter);
    private final int[] addition = propose().get(0).groups();
    private final Family family = diagram();
    private final Solver generator =
            new Generator(Encoder.encode(dense, Set.of(), meter).program(), meter).solver();
    private final IntArrayList candidate = new IntArrayList();
    private final Random random = new Random(1);
    private FamilyWalk walk = new FamilyWalk(family, all);

    /** ASP: a random candidate of 99 in 100 groups, through the generator to the check's verdict. */
    @Benchmark
    public Outcome minimalityCheck() {
        candidate.clear();
        for (int group : all) candidate.add(random.nextInt(100) == 0 ? negative(group) : positive(group));
        return generator.solve(candidate, Meter.UNLIMITED);
    }

    /** MARCO, ReMUS and UNIMUS: from the whole formula to one MUS. */
    @Benchmark
    public int[] shrink() {
        return MusExtractor.shrink(dense, all, new BitSet(), meter);
    }

    /** Regions: the search for additions. */
    @Benchmark
    public List<Additions.Proposal> propose() {
        Ledger ledger = new Ledger(new double[all.length], all.length, (muses, count) -> {});
        Plan plan =
                new Plan(List.of(), Set.of(), false, false, 1, QUANTUM, new NodeAllowance(NodeAllowance.halfOfHeap()));
        Context context = new Context(dense, new int[0], ledger, plan, new SplittableRandom(1), meter);
        return new Additions(context, new SubsetSolver(dense, meter)).propose(region, List.of(), QUANTUM, 8 * QUANTUM);
    }

    /** Regions: the MCSes after one addition. */
    @Benchmark
    public @Nullable Region grow() {
        return Growth.of(region, addition, Integer.MAX_VALUE, Meter.UNLIMITED, meter);
    }

    /** Diagram and slices: the search for a row, a sweep, and the minimal sets. */
    @Benchmark
    public Family diagram() {
        Layout layout =
                new Layout(narrow, new NodeAllowance(NodeAllowance.halfOfHeap()), new SplittableRandom(1), meter);
        layout.improve(10 * QUANTUM);
        try (Construction construction = layout.construction(Meter.UNLIMITED)) {
            while (true) {
                MusDiagram muses = construction.advance(Meter.UNLIMITED);
                if (muses != null) return muses.all();
            }
        }
    }

    /** Every engine: one step through a family. */
    @Benchmark
    public int walk() {
        if (!walk.advance()) walk = new FamilyWalk(family, all);
        return walk.size();
    }
}
