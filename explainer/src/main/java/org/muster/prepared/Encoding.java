package org.muster.prepared;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.SumSink;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermEncoder;
import org.muster.formula.rules.RuleSet;
import org.muster.prover.RuleClauses;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** Gives rules as clauses and sums over dense variables: first the user's, in their order, then helpers. */
final class Encoding {
    private final RuleSet rules;
    private final int[] numbers;

    Encoding(RuleSet rules) {
        this.rules = rules;
        numbers = rules.variables().all();
    }

    /** How many the user has. */
    int variables() {
        return numbers.length;
    }

    /** The user's signed number of a literal. */
    int signed(int literal) {
        int number = numbers[Literals.variable(literal)];
        return Literals.isPositive(literal) ? number : -number;
    }

    /** The dense variable for one of the user's numbers. */
    private int variable(int number) {
        boolean gapless = numbers[numbers.length - 1] == numbers.length;
        return gapless ? number - 1 : Arrays.binarySearch(numbers, number);
    }

    /** The literal for one of the user's signed numbers. */
    int literal(int signed) {
        int variable = variable(Math.abs(signed));
        return signed > 0 ? Literals.positive(variable) : Literals.negative(variable);
    }

    RuleClauses rule(int rule, int firstHelper, Meter meter) {
        Collector collector = new Collector(firstHelper, meter);
        rules.encode(rule, collector, meter);
        return collector.result(rule, rules.group(rule));
    }

    RuleClauses term(Term term, int rule, int group, int firstHelper, Meter meter) {
        // Most wishes are one literal, and a cold JVM takes long over the encoder.
        boolean isNegated = term.kind() == Term.Kind.NOT;
        Term inner = isNegated ? term.operands().get(0) : term;
        if (inner.kind() == Term.Kind.VARIABLE) {
            int[][] unit = {{literal(isNegated ? -inner.variable() : inner.variable())}};
            return new RuleClauses(rule, group, unit, List.of(), firstHelper, firstHelper);
        }
        Collector collector = new Collector(firstHelper, meter);
        TermEncoder.encode(term, collector, meter);
        return collector.result(rule, group);
    }

    private final class Collector implements SumSink {
        private final int firstHelper;
        private final Meter meter;
        private final List<int[]> clauses = new ArrayList<>(1);
        private final List<Inequality> sums = new ArrayList<>();
        private final Int2IntMap helpers = new Int2IntOpenHashMap(0);
        private @Nullable IntSupplier supply;

        Collector(int firstHelper, Meter meter) {
            this.firstHelper = firstHelper;
            this.meter = meter;
        }

        @Override
        public int helper() {
            if (supply == null) supply = rules.variables().helpers();
            int number = supply.getAsInt();
            helpers.put(number, firstHelper + helpers.size());
            return number;
        }

        @Override
        public void add(int[] signed) {
            int[] clause = SortedInts.of(dense(signed));
            if (!Literals.isTautology(clause)) clauses.add(clause);
        }

        @Override
        public void addSum(int[] signed, long[] weights, long degree) {
            Inequality sum = new Inequality(dense(signed), weights, degree).merged();
            if (sum.isClause()) clauses.add(sum.literals());
            else if (sum.total() < sum.degree()) clauses.add(new int[0]);
            else if (sum.degree() > 0) sums.add(sum);
        }

        private int[] dense(int[] signed) {
            meter.spend(8 + 4L * signed.length);
            int[] literals = new int[signed.length];
            for (int i = 0; i < literals.length; i++) {
                int number = Math.abs(signed[i]);
                int variable = helpers.containsKey(number) ? helpers.get(number) : variable(number);
                literals[i] = signed[i] > 0 ? Literals.positive(variable) : Literals.negative(variable);
            }
            return literals;
        }

        RuleClauses result(int rule, int group) {
            return new RuleClauses(
                    rule,
                    group,
                    clauses.toArray(new int[0][]),
                    List.copyOf(sums),
                    firstHelper,
                    firstHelper + helpers.size());
        }
    }
}
