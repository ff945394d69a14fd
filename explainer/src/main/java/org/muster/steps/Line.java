package org.muster.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.prover.RuleClauses;

/**
 * A line of reasoning. With a rule, it is an inference. Without, it opens a case if it cites nothing, and otherwise
 * closes one: it then cites the case and its contradiction, and concludes the opposite of the case.
 */
public final class Line {
    public static final int CONTRADICTION = -1;

    /** A literal, or {@link #CONTRADICTION}. */
    public final int conclusion;

    public final @Nullable RuleClauses rule;

    /** Lines only ever cite those of an earlier time. */
    final long time;

    private final Supplier<List<Line>> search;
    private @Nullable List<Line> premises;

    /** The premises are sought only when asked for, since most lines lead nowhere. */
    Line(int conclusion, @Nullable RuleClauses rule, long time, Supplier<List<Line>> premises) {
        this.conclusion = conclusion;
        this.rule = rule;
        this.time = time;
        search = premises;
    }

    public List<Line> premises() {
        if (premises == null) premises = search.get();
        return premises;
    }

    public boolean opensCase() {
        return rule == null && premises().isEmpty();
    }

    public boolean closesCase() {
        return rule == null && !premises().isEmpty();
    }

    /** This line and all that it rests on, in order. */
    List<Line> proof() {
        List<Line> lines = new ArrayList<>(List.of(this));
        Set<Line> seen = new HashSet<>(lines);
        for (int i = 0; i < lines.size(); i++) {
            for (Line premise : lines.get(i).premises()) {
                if (seen.add(premise)) lines.add(premise);
            }
        }
        lines.sort(Comparator.comparingLong(line -> line.time));
        return lines;
    }
}
