package org.muster;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.Explanation.Step;

/** Lays out an explanation in two columns. */
final class ExplanationText {
    private static final int GAP = 4;

    /** One very long name should not push all reasons off the screen. */
    private static final int WIDEST_COLUMN = 48;

    private ExplanationText() {}

    static <G> String of(Explanation<G> explanation) {
        Stream<String> lines = explanation.steps().isEmpty() ? rulesAlone(explanation) : columns(explanation.steps());
        return lines.map(line -> line.replaceAll("\\R", " ")).collect(Collectors.joining("\n"));
    }

    private static <G> Stream<String> rulesAlone(Explanation<G> explanation) {
        String notice =
                "No reasoning of at most " + Explanation.MOST_STEPS + " steps was found. These rules cannot all hold:";
        return Stream.concat(Stream.of(notice), explanation.rules().stream().map(rule -> "  " + rule));
    }

    private static <G> Stream<String> columns(List<Step<G>> steps) {
        int digits = String.valueOf(steps.size()).length();
        List<String> heads = steps.stream()
                .map(step -> " ".repeat(digits - String.valueOf(step.number()).length()) + step.number() + ". "
                        + "  ".repeat(step.depth()) + step.conclusion())
                .toList();
        int width = Math.min(
                WIDEST_COLUMN, heads.stream().mapToInt(String::length).max().orElse(0));
        return steps.stream().map(step -> {
            String head = heads.get(step.number() - 1);
            return head + " ".repeat(Math.max(0, width - head.length()) + GAP) + step.reason() + cited(step.from());
        });
    }

    private static String cited(List<Integer> from) {
        return from.isEmpty()
                ? ""
                : from.stream().map(String::valueOf).collect(Collectors.joining(", ", " (from ", ")"));
    }
}
