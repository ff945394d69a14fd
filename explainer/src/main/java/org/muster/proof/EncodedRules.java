package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.ClauseSink;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.subsets.SubsetSolver;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/** The rules as clauses alone, in the user's numbers. Given clauses stay as they were written. */
final class EncodedRules {
    /** The encoding of one rule, whose helper variables no other has. */
    private record Block(int group, List<int[]> clauses) {}

    /** By group, after the hard ones. */
    private final List<List<int[]>> clauses = new ArrayList<>();

    private final List<Block> ofStatements = new ArrayList<>();
    private final Meter meter;

    /** Hard clauses over dense variables, and the number of each of these. */
    record Dense(GroupedCnf cnf, int[] numbers) {}

    EncodedRules(RuleSet rules, Meter meter) {
        this.meter = meter;
        for (int group = GroupedCnf.HARD; group < rules.groups(); group++) clauses.add(new ArrayList<>());
        IntSupplier unused = rules.variables().helpers();
        for (int rule : Subsets.presentRules(rules)) {
            meter.spend(20);
            Block block = new Block(rules.group(rule), new ArrayList<>());
            rules.encode(rule, ClauseSink.of(unused, clause -> block.clauses.add(clause.clone())), meter);
            of(block.group).addAll(block.clauses);
            if (rules.statement(rule).isPresent()) ofStatements.add(block);
        }
    }

    /** Those of a group, or of {@link GroupedCnf#HARD}. */
    List<int[]> of(int group) {
        return clauses.get(group + 1);
    }

    List<int[]> all() {
        return clauses.stream().flatMap(List::stream).toList();
    }

    Dense dense() {
        return dense(all());
    }

    private Dense dense(List<int[]> signed) {
        GroupedCnf.Builder builder = new GroupedCnf.Builder(meter);
        for (int[] clause : signed) builder.addDimacs(GroupedCnf.HARD, clause);
        return new Dense(builder.build(0), builder.originalVariables());
    }

    /** The helpers to flip so that the clauses hold, given values that satisfy the rules of all but one group. */
    IntList helpersToFlip(ModelCheck values, int exceptGroup) {
        IntList flips = new IntArrayList();
        for (Block block : ofStatements) {
            if (block.group == exceptGroup || block.clauses.stream().allMatch(values::holds)) continue;
            Dense rest = dense(overHelpers(block.clauses, values));
            SubsetSolver solver = new SubsetSolver(rest.cnf, meter);
            if (!solver.isSatisfiable(IntList.of()))
                throw new IllegalStateException("a rule holds, but its clauses cannot");
            for (int variable = 0; variable < rest.numbers.length; variable++) {
                int helper = rest.numbers[variable];
                if (solver.model().isTrue(Literals.positive(variable)) != values.isTrue(helper)) flips.add(helper);
            }
        }
        return flips;
    }

    /** What is left of some clauses once the user's variables have their values. */
    private static List<int[]> overHelpers(List<int[]> clauses, ModelCheck values) {
        IntPredicate isUsers = literal -> values.uses(Math.abs(literal));
        return clauses.stream()
                .filter(clause -> Arrays.stream(clause).filter(isUsers).noneMatch(values::isTrue))
                .map(clause -> Arrays.stream(clause).filter(isUsers.negate()).toArray())
                .toList();
    }
}
