package org.muster.formula.mip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.muster.formula.expression.Cursor;
import org.muster.solver.InputException;

/**
 * Something in a program that is not supported.
 *
 * @param name of the row or column, which may be empty
 */
public record Obstacle(Kind kind, String name, long line) {
    public enum Kind {
        QUADRATIC("has quadratic terms"),
        SOS("is an SOS constraint"),
        NON_LINEAR("is a general, conic or piecewise linear constraint"),
        SEMI_CONTINUOUS("is a semi-continuous variable"),
        CONTINUOUS("is a continuous variable"),
        UNBOUNDED("is an integer without a finite range"),
        HUGE("has a bound beyond the limit of 10^18");

        private final String predicate;

        Kind(String predicate) {
            this.predicate = predicate;
        }
    }

    String cause() {
        return (name.isEmpty() ? "it" : Cursor.quote(name)) + " " + kind.predicate;
    }

    /** Names the first of each kind, so that the user learns at once all that is in the way. */
    static InputException refusal(List<Obstacle> obstacles) {
        Map<Kind, List<Obstacle>> byKind = new EnumMap<>(Kind.class);
        obstacles.stream()
                .sorted(Comparator.comparingLong(Obstacle::line))
                .forEach(next -> byKind.computeIfAbsent(next.kind, kind -> new ArrayList<>())
                        .add(next));
        long firstLine = byKind.values().iterator().next().get(0).line;
        List<String> causes = new ArrayList<>();
        for (List<Obstacle> alike : byKind.values()) {
            Obstacle first = alike.get(0);
            causes.add((causes.isEmpty() ? "" : "on line " + first.line + ", ")
                    + first.cause()
                    + (alike.size() > 1 ? " (1 of " + alike.size() + ")" : ""));
        }
        String remedy = byKind.containsKey(Kind.UNBOUNDED) ? "--bound N supplies the missing bounds, and " : "";
        return new InputException(
                firstLine,
                "not supported: " + String.join("; ", causes) + ". " + remedy
                        + "--skip-unsupported reads the other rows");
    }
}
