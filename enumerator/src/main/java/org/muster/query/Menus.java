package org.muster.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.formula.GroupedCnf;
import org.muster.formula.kernel.Part;
import org.muster.query.repair.Conflicts;
import org.muster.run.Problem;
import org.muster.run.Run;
import org.muster.run.Settings;
import org.muster.run.State;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/**
 * The repairs of each independent conflict, of which one from each make a repair of the whole. One repair of the whole,
 * the best under an order, gives all their first lines; the rest are questions of their own, asked only when read.
 */
public final class Menus {
    private Menus() {}

    public record Menu(Run run, SetSource source) {}

    /** The groups of the user's formula, ascending, and the formula that has just those. */
    private record Conflict(int[] groups, Function<Meter, GroupedCnf> formula) {}

    /** If the run is cut short once there is a repair, that is the one line of the one menu. */
    public static List<Menu> of(Run run) {
        int[] repair = run.compute(() -> firstRepair(run)).orElse(new int[0]);
        if (repair.length == 0) return List.of();
        List<Conflict> conflicts = run.state() == State.RUNNING
                ? run.compute(() -> conflicts(run, repair)).orElse(null)
                : null;
        run.end(State.COMPLETE);
        if (conflicts != null)
            return conflicts.stream()
                    .map(conflict -> menu(run, conflict, repair))
                    .toList();
        Run ended = run.branch();
        ended.end(run.state());
        return List.of(new Menu(ended, positions -> SetSource.copy(repair, positions)));
    }

    /** Empty if there is none. */
    private static int[] firstRepair(Run run) {
        Settings justOne = run.settings.copy();
        justOne.limit = 1;
        Run branch = run.branch(run.problem, justOne);
        int[] positions = new int[run.cnf().groups()];
        int size = Sources.repairs(branch).next(positions);
        if (branch.state() != State.RUNNING) run.end(branch.state());
        branch.end(State.COMPLETE);
        return Arrays.copyOf(positions, Math.max(0, size));
    }

    /** A repair has a member in each conflict, so a component where it has just one needs no search. */
    private static List<Conflict> conflicts(Run run, int[] repair) {
        List<Conflict> conflicts = new ArrayList<>();
        for (Part component : Part.of(run.cnf()).components(run.meter)) {
            GroupedCnf formula = component.formula();
            int members = within(component.nodes(), repair).length;
            if (members == 1) conflicts.add(new Conflict(component.nodes(), meter -> formula));
            if (members <= 1) continue;
            for (int[] places : Conflicts.of(formula, run)) {
                int[] groups = Arrays.stream(places)
                        .map(place -> component.nodes()[place])
                        .toArray();
                if (within(groups, repair).length > 0)
                    conflicts.add(new Conflict(groups, meter -> formula.restrictedTo(places, meter)));
            }
        }
        conflicts.sort(Comparator.comparingInt(conflict -> conflict.groups()[0]));
        return conflicts;
    }

    private static int[] within(int[] groups, int[] repair) {
        return Arrays.stream(groups)
                .filter(group -> SortedInts.contains(repair, group))
                .toArray();
    }

    private static Menu menu(Run whole, Conflict conflict, int[] repair) {
        Run run = whole.branch();
        return new Menu(run, new Lines(run, conflict, within(conflict.groups(), repair)));
    }

    private static final class Lines implements SetSource {
        private final Run run;
        private final Conflict conflict;
        private final int[] first;
        private boolean hasBegun;
        private @Nullable Menu rest;

        Lines(Run run, Conflict conflict, int[] first) {
            this.run = run;
            this.conflict = conflict;
            this.first = first;
        }

        @Override
        public int next(int[] positions) {
            if (!hasBegun) {
                hasBegun = true;
                return SetSource.copy(first, positions);
            }
            if (rest == null) rest = ask();
            while (true) {
                int size = rest.source().next(positions);
                if (rest.run().state() != State.RUNNING) {
                    run.end(rest.run().state());
                    return END;
                }
                for (int i = 0; i < size; i++) positions[i] = conflict.groups()[positions[i]];
                if (!Arrays.equals(first, 0, first.length, positions, 0, size)) return size;
            }
        }

        @Override
        public int room(int groups) {
            return conflict.groups().length;
        }

        private Menu ask() {
            int[] groups = conflict.groups();
            GroupedCnf formula = conflict.formula().apply(run.meter);
            Settings settings = run.settings.copy();
            settings.limit = Long.MAX_VALUE;
            settings.required = run.filter.restrictedTo(groups).group();
            Problem problem = new Problem(
                    meter -> formula,
                    formula.clauses().length,
                    group -> run.problem.weights().applyAsLong(groups[group]));
            Run part = run.branch(problem, settings);
            return new Menu(part, Sources.repairs(part));
        }
    }
}
