package org.muster.cli.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.muster.Expression;
import org.muster.Values;
import org.muster.cli.words.Screen.Row;

/** Values as lists of names. */
final class ValueWords {
    private ValueWords() {}

    /** Most names of a solution are false, so those are not listed. */
    static void solution(Values values, Screen screen) {
        List<String> on = names(values, true);
        write(
                screen,
                values,
                on,
                values.booleans().size() == on.size() ? List.of() : List.of(on.isEmpty() ? "all" : "all others"));
    }

    static void forced(Values values, Screen screen) {
        write(screen, values, names(values, true), names(values, false));
    }

    private static void write(Screen screen, Values values, List<String> on, List<String> off) {
        List<String> numbers = new ArrayList<>();
        values.numbers().forEach((name, value) -> numbers.add(Expression.variable(name) + "=" + value));
        List<Row> rows = new ArrayList<>();
        addRow(rows, "numbers", numbers);
        addRow(rows, "true", on);
        addRow(rows, "false", off);
        screen.table(rows);
    }

    private static void addRow(List<Row> rows, String head, List<String> items) {
        if (!items.isEmpty()) rows.add(new Row("  ", Span.strong(head), List.of(Span.plain(String.join(", ", items)))));
    }

    private static List<String> names(Values values, boolean value) {
        return values.booleans().entrySet().stream()
                .filter(entry -> entry.getValue() == value)
                .map(Map.Entry::getKey)
                .map(name -> Expression.variable(name).toString())
                .toList();
    }
}
