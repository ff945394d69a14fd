package org.muster.steps;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.muster.prover.RuleClauses;
import org.muster.solver.work.Meter;

/**
 * Refutes a set of rules with few cases. Where propagation ends, it looks ahead on both values of each variable and
 * opens the most promising case. While the budget lasts, it starts again from each other first case.
 */
public final class CaseSearch {
    /** Reasoning that is harder to find is seldom short enough to read. */
    private static final long BUDGET = 20_000_000;

    /** Once there is an answer, a better one is worth less of a wait. */
    private static final long BUDGET_TO_IMPROVE = BUDGET / 10;

    private static final Comparator<List<Line>> SIMPLER =
            Comparator.<List<Line>>comparingLong(CaseSearch::cases).thenComparingInt(List::size);

    /** What propagation makes of a literal: a contradiction in so many lines, or else so many new literals. */
    private record Probe(int literal, boolean fails, int length) {}

    /** The two values of a variable. The case to open is the one that fails, or fails sooner, or implies more. */
    private record Split(Probe opened, Probe other) {
        static final Comparator<Split> BEST_FIRST =
                Comparator.comparingInt(Split::survivors).thenComparingLong(Split::cost);

        static Split of(Probe a, Probe b) {
            boolean first = a.fails == b.fails ? a.fails == (a.length <= b.length) : a.fails;
            return first ? new Split(a, b) : new Split(b, a);
        }

        int survivors() {
            return (opened.fails ? 0 : 1) + (other.fails ? 0 : 1);
        }

        long cost() {
            if (other.fails) return (long) opened.length + other.length;
            return opened.fails ? -other.length : -(long) opened.length * other.length;
        }
    }

    private record Case(Line line, int sizeBefore) {}

    private final Deduction deduction;
    private final Meter meter;
    private long end;

    private CaseSearch(List<RuleClauses> rules, Meter meter) {
        this.meter = meter;
        deduction = new Deduction(rules, meter);
        end = meter.after(BUDGET);
    }

    /**
     * The lines from the rules to a contradiction, or none if none were found within the length.
     *
     * @param rules minimally unsatisfiable, those first from which the reasoning should start
     */
    public static List<Line> refute(List<RuleClauses> rules, int mostLines, Meter meter) {
        if (rules.size() > mostLines) return List.of();
        return new CaseSearch(rules, meter).run(mostLines);
    }

    private List<Line> run(int mostLines) {
        Optional<Line> direct = deduction.start();
        if (direct.isPresent())
            return direct.map(Line::proof)
                    .filter(proof -> proof.size() <= mostLines)
                    .orElse(List.of());
        int start = deduction.size();
        List<Line> best = List.of();
        for (Split first : lookAhead()) {
            List<Line> proof = refuteFrom(first, mostLines);
            boolean fits = !proof.isEmpty() && proof.size() <= mostLines;
            if (fits) end = Math.min(end, meter.after(BUDGET_TO_IMPROVE));
            if (fits && (best.isEmpty() || SIMPLER.compare(proof, best) < 0)) best = proof;
            // The look-ahead has tried every single case, so one case cannot be bettered, nor can two.
            if (meter.reached(end) || (fits && cases(best) <= 2)) break;
            deduction.backtrack(start);
        }
        return best;
    }

    private static long cases(List<Line> proof) {
        return proof.stream().filter(Line::opensCase).count();
    }

    /** Gives up, with no lines, once the budget is spent or one case alone is too long. */
    private List<Line> refuteFrom(Split first, int mostLines) {
        Deque<Case> open = new ArrayDeque<>();
        open(first, open);
        while (true) {
            Optional<Line> contradiction = deduction.propagate();
            if (contradiction.isEmpty()) {
                if (meter.reached(end)) return List.of();
                open(lookAhead().get(0), open);
                continue;
            }
            List<Line> proof = contradiction.get().proof();
            meter.spend(20L * proof.size());
            if (proof.size() > mostLines) return List.of();
            while (!open.isEmpty() && !proof.contains(open.element().line())) open.pop();
            if (open.isEmpty()) return proof;
            Case failed = open.pop();
            deduction.backtrack(failed.sizeBefore());
            deduction.state(not(failed.line().conclusion), List.of(failed.line(), contradiction.get()));
        }
    }

    private void open(Split split, Deque<Case> open) {
        int size = deduction.size();
        open.push(new Case(deduction.state(split.opened().literal(), List.of()), size));
    }

    /** Never empty: with all shared variables known, one of the rules would be violated. */
    private List<Split> lookAhead() {
        List<Split> splits = new ArrayList<>();
        for (int variable : deduction.openVariables()) {
            splits.add(Split.of(probe(positive(variable)), probe(negative(variable))));
            if (meter.reached(end)) break;
        }
        splits.sort(Split.BEST_FIRST);
        return splits;
    }

    private Probe probe(int literal) {
        int size = deduction.size();
        deduction.state(literal, List.of());
        Optional<Line> contradiction = deduction.propagate();
        int length = contradiction.map(line -> line.proof().size()).orElse(deduction.size() - size);
        meter.spend(20L * length);
        deduction.backtrack(size);
        return new Probe(literal, contradiction.isPresent(), length);
    }
}
