package org.muster.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.muster.Explanation;
import org.muster.Formula;
import org.muster.SumReason;

/** The fields that a record gains with its rules and its reasoning. */
final class JsonDetails {
    private JsonDetails() {}

    static void add(Printer.Detail detail, List<Integer> ids, JsonObject record) {
        if (detail.inFull())
            record.with("clauses", clauses(ids, detail.formula().get()));
        detail.steps().ifPresent(explanation -> add(explanation, record));
    }

    private static void add(Explanation<Integer> explanation, JsonObject record) {
        record.with("rules", explanation.rules().stream().map(JsonDetails::rule).toList())
                .with(
                        "steps",
                        explanation.steps().stream().map(JsonDetails::step).toList())
                .withAny("sum", explanation.sum().map(JsonDetails::sum));
    }

    private static List<JsonObject> clauses(List<Integer> ids, Formula<Integer> formula) {
        List<JsonObject> clauses = new ArrayList<>();
        for (int id : ids) {
            for (RuleText rule : RuleText.of(id, formula)) {
                clauses.add(new JsonObject()
                        .with("id", id)
                        .withAny("file", unlessEmpty(rule.file()))
                        .with("line", rule.line())
                        .with("literals", rule.literals())
                        .with("text", rule.text()));
            }
        }
        return clauses;
    }

    private static JsonObject rule(Explanation.Rule<Integer> rule) {
        return new JsonObject()
                .with("origin", Text.word(rule.origin()))
                .with("id", rule.group())
                .withAny("file", unlessEmpty(rule.file()))
                .with("line", rule.line())
                .with("text", rule.text());
    }

    private static JsonObject step(Explanation.Step<Integer> step) {
        JsonObject json = new JsonObject()
                .with("number", step.number())
                .with("depth", step.depth())
                .with("kind", Text.word(step.kind()));
        if (step.kind() != Explanation.Kind.CONTRADICTION)
            json.with("name", step.name()).with("value", step.value());
        return json.withAny("rule", step.rule().map(JsonDetails::rule)).with("from", step.from());
    }

    private static List<JsonObject> sum(SumReason<Integer> sum) {
        return sum.addends().stream().map(JsonDetails::addend).toList();
    }

    private static JsonObject addend(SumReason.Addend<Integer> addend) {
        Explanation.Rule<Integer> first = addend.rules().get(0);
        JsonObject json = new JsonObject()
                .with("id", first.group())
                .with("factor", addend.factor())
                .withAny("text", addend.text());
        if (addend.rules().size() > 1)
            json.with(
                    "ids",
                    addend.rules().stream()
                            .flatMap(rule -> rule.group().stream())
                            .toList());
        if (first.group().isEmpty()) json.with("rule", rule(first));
        return json;
    }

    private static Optional<String> unlessEmpty(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
