package org.muster.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.Formula;

/**
 * Groups as an option names them: ids such as {@code 1,4-9}, {@code file} for all but the wishes, labels, and patterns
 * such as {@code max*}. What looks like ids is ids, unless it starts with {@code @}.
 */
final class GroupChoice {
    private static final Pattern RANGE = Pattern.compile("\\+?([0-9]{1,10})(?:-([0-9]{1,10}))?");
    private static final String WHOLE_FILE = "file";

    private final Option option;
    private final List<String> items = new ArrayList<>();

    GroupChoice(Option option, List<String> values) {
        this.option = option;
        for (String value : values) {
            for (String item : Commas.split(value)) {
                if (item.isBlank()) throw new Refusal(expectation() + ", not '" + value + "'");
                items.add(item.strip());
            }
        }
    }

    private String expectation() {
        return option.flag
                + (option == Option.WITH ? " must be an id or a label" : " must be ids such as 1,4-9, file, or labels");
    }

    /** Ascending. Each item must name a group, but a range may have gaps, as the lines of a model do. */
    List<Integer> among(Formula<Integer> formula) {
        List<Integer> groups = formula.groups();
        BitSet named = new BitSet();
        for (String item : items) {
            Matcher range = RANGE.matcher(item);
            if (item.equals(WHOLE_FILE)) {
                named.set(0, countUpTo(formula.largestId(), groups));
            } else if (range.matches()) {
                long first = Long.parseLong(range.group(1));
                int from = countUpTo(first - 1, groups);
                int to = countUpTo(range.group(2) == null ? first : Long.parseLong(range.group(2)), groups);
                if (from >= to)
                    throw new Refusal(option.flag + ": there is no soft group " + item + orLabel(formula, item));
                named.set(from, to);
            } else {
                BitSet labelled = labelled(formula, item);
                if (labelled.isEmpty()) throw noSuchLabel(formula, item);
                named.or(labelled);
            }
        }
        return named.stream().mapToObj(groups::get).toList();
    }

    int theOneAmong(Formula<Integer> formula) {
        List<Integer> named = among(formula);
        if (named.size() == 1) return named.get(0);
        throw new Refusal(
                option.flag + " takes one group, but '" + String.join(",", items) + "' names " + named.size());
    }

    /** A warning for each item that is taken for ids, and is also the label of another group. MPS has such names. */
    List<String> doubts(Formula<Integer> formula) {
        List<String> doubts = new ArrayList<>();
        for (int id : items.isEmpty() ? List.<Integer>of() : formula.groups()) {
            formula.label(id)
                    .filter(label -> items.contains(label) && !label.equals(String.valueOf(id)))
                    .filter(label ->
                            label.equals(WHOLE_FILE) || RANGE.matcher(label).matches())
                    .ifPresent(label -> doubts.add(option.flag + " takes " + label + " for ids" + spelling(label)));
        }
        return doubts;
    }

    private static String orLabel(Formula<Integer> formula, String item) {
        return labelled(formula, item).isEmpty() ? "" : spelling(item);
    }

    private static String spelling(String label) {
        return "; for the rule with that label, write @" + label;
    }

    private static int countUpTo(long id, List<Integer> groups) {
        int place = Collections.binarySearch(groups, (int) Math.min(id, Integer.MAX_VALUE));
        return place < 0 ? -place - 1 : place + 1;
    }

    /** A label that holds a star or a question mark names itself alone. */
    private static BitSet labelled(Formula<Integer> formula, String item) {
        String wanted = item.replaceFirst("^@", "").replaceFirst("^\"(.*)\"$", "$1");
        Glob pattern = new Glob(wanted);
        BitSet equal = new BitSet();
        BitSet matching = new BitSet();
        List<Integer> groups = formula.groups();
        for (int position = 0; position < groups.size(); position++) {
            Optional<String> label = formula.label(groups.get(position));
            if (label.isEmpty()) continue;
            if (label.get().equals(wanted)) equal.set(position);
            else if (pattern.matches(label.get())) matching.set(position);
        }
        return equal.isEmpty() ? matching : equal;
    }

    private Refusal noSuchLabel(Formula<Integer> formula, String item) {
        Optional<String> nearest = formula.groups().stream()
                .flatMap(id -> formula.label(id).stream())
                .reduce((best, label) -> commonStart(label, item) > commonStart(best, item) ? label : best);
        return new Refusal(nearest.map(label -> option.flag + ": no soft group has a label like '" + item
                        + "'; there is '" + label + "', for one")
                .orElse(expectation() + ", not '" + item + "': no soft group has a label"));
    }

    private static int commonStart(String first, String second) {
        int length = 0;
        while (first.regionMatches(true, length, second, length, 1)) length++;
        return length;
    }
}
