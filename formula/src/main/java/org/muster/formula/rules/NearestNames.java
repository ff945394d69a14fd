package org.muster.formula.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.muster.formula.expression.Cursor;
import org.muster.solver.work.SortedInts;

/** What a user who wrote an unknown name may have meant. */
public final class NearestNames {
    private static final int MOST_OFFERED = 3;
    private static final int LONGEST_COMPARED = 100;
    private static final int SHORTEST_PART = 3;

    private record Candidate(String name, int distance) {}

    private NearestNames() {}

    /** The end of a message, such as {@code ; did you mean 'Carbon'?}. Empty if no name is known. */
    public static String advice(String unknown, Collection<String> known) {
        String wanted = comparable(unknown);
        List<Candidate> nearest = known.stream()
                .map(name -> new Candidate(name, distance(wanted, comparable(name))))
                .sorted(Comparator.comparingInt(Candidate::distance)
                        .thenComparingInt(candidate -> candidate.name.length())
                        .thenComparing(Candidate::name))
                .limit(MOST_OFFERED)
                .toList();
        if (nearest.isEmpty()) return "";
        return nearest.stream()
                .filter(candidate -> candidate.distance <= nearest.get(0).distance + 1)
                .map(candidate -> Cursor.quote(candidate.name))
                .collect(Collectors.joining(" or ", "; did you mean ", "?"));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's, except that leaving out the start or end of a name, such as {@code CONFIG_}, counts as two slips. */
    private static int distance(String wanted, String known) {
        int[] row = SortedInts.range(known.length() + 1);
        for (int i = 0; i < wanted.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < known.length(); j++) {
                int replaced = diagonal + (wanted.charAt(i) == known.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        boolean isPart = wanted.length() >= SHORTEST_PART && known.contains(wanted);
        return isPart ? Math.min(2, row[known.length()]) : row[known.length()];
    }
}
