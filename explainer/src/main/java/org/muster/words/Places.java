package org.muster.words;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.muster.reason.WrittenRule;

/** Says where some rules come from. "To" is used only where all that lies between is meant. */
final class Places {
    private Places() {}

    static String label(List<WrittenRule> rules) {
        List<WrittenRule> sorted = inOrder(rules);
        if (sorted.stream().anyMatch(rule -> rule.label().isEmpty())) return "";
        List<String> labels = sorted.stream().map(WrittenRule::label).toList();
        boolean isRun = IntStream.range(1, sorted.size()).allMatch(i -> follows(sorted.get(i - 1), sorted.get(i)));
        return isRun && labels.size() > 2
                ? labels.get(0) + " to " + labels.get(labels.size() - 1)
                : Abridged.names(labels);
    }

    static String place(List<WrittenRule> rules) {
        List<String> files = rules.stream().map(WrittenRule::file).distinct().toList();
        if (rules.isEmpty() || rules.stream().anyMatch(rule -> rule.line() == 0)) return "";
        if (files.size() > 1) return "in " + files.size() + " files";
        List<Long> lines =
                rules.stream().map(WrittenRule::line).distinct().sorted().toList();
        return (files.get(0).isEmpty() ? "" : files.get(0) + ", ") + lines(lines);
    }

    private static String lines(List<Long> lines) {
        long first = lines.get(0);
        long last = lines.get(lines.size() - 1);
        if (first == last) return "line " + first;
        if (lines.size() > 2 && last - first == lines.size() - 1) return "lines " + first + " to " + last;
        return "lines " + Abridged.names(lines.stream().map(String::valueOf).toList());
    }

    static boolean follows(WrittenRule first, WrittenRule second) {
        return second.number() == first.number() + 1;
    }

    private static List<WrittenRule> inOrder(List<WrittenRule> rules) {
        return rules.stream()
                .sorted(Comparator.comparingInt(WrittenRule::number))
                .toList();
    }
}
