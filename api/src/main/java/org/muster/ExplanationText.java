package org.muster;

import java.util.List;
import java.util.function.Function;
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
        return lines(explanation).map(line -> line.replaceAll("\\R", " ")).collect(Collectors.joining("\n"));
    }

    private static <G> Stream<String> lines(Explanation<G> explanation) {
        if (explanation.showsSum()) {
            return columns(explanation.sentences(), line -> "  ".repeat(line.depth()) + line.claim(), Sentence::reason);
        }
        return explanation.steps().isEmpty() ? rulesAlone(explanation) : steps(explanation.steps());
    }

    private static <G> Stream<String> rulesAlone(Explanation<G> explanation) {
        String notice =
                "No reasoning of at most " + Explanation.MOST_STEPS + " steps was found. These rules cannot all hold:";
        return Stream.concat(Stream.of(notice), explanation.rules().stream().map(rule -> "  " + rule));
    }

    private static <G> Stream<String> steps(List<Step<G>> steps) {
        int digits = String.valueOf(steps.size()).length();
        return columns(
                steps,
                step -> " ".repeat(digits - String.valueOf(step.number()).length()) + step.number() + ". "
                        + "  ".repeat(step.depth()) + step.conclusion(),
                step -> step.reason() + cited(step.from()));
    }

    private static <T> Stream<String> columns(List<T> lines, Function<T, String> left, Function<T, String> right) {
        int width = Math.min(
                WIDEST_COLUMN,
                lines.stream().map(left).mapToInt(String::length).max().orElse(0));
        return lines.stream().map(line -> {
            String head = left.apply(line);
            return head + " ".repeat(Math.max(0, width - head.length()) + GAP) + right.apply(line);
        });
    }

    static String cited(List<Integer> from) {
        return from.isEmpty()
                ? ""
                : from.stream().map(String::valueOf).collect(Collectors.joining(", ", " (from ", ")"));
    }
}
