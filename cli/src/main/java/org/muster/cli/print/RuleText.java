package org.muster.cli.print;

import java.util.List;
import java.util.StringJoiner;
import org.muster.Formula;

/**
 * A rule or a clause in the user's own words.
 *
 * @param file empty for the model itself
 * @param line 0 for a wish
 * @param literals empty unless it was given as a clause
 */
public record RuleText(String file, long line, List<Integer> literals, String text) {
    /** One for a rule, and one for each clause of a group of clauses. */
    public static List<RuleText> of(int id, Formula<Integer> formula) {
        Formula.Place place = formula.place(id).orElse(new Formula.Place("", 0));
        return formula.text(id)
                .map(text -> List.of(new RuleText(place.file(), place.line(), List.of(), text)))
                .orElseGet(() -> formula.clauses(id).stream()
                        .map(clause -> new RuleText("", clause.line(), clause.literals(), inNames(clause, formula)))
                        .toList());
    }

    private static String inNames(Formula.Clause clause, Formula<?> formula) {
        StringJoiner text = new StringJoiner(" or ").setEmptyValue("false");
        for (int literal : clause.literals()) {
            int variable = Math.abs(literal);
            text.add((literal < 0 ? "not " : "") + formula.name(variable).orElse("x" + variable));
        }
        return text.toString();
    }

    public String place() {
        return place(file, line);
    }

    static String place(String file, long line) {
        return line == 0 ? "wish" : (file.isEmpty() ? "" : file + " ") + "line " + line;
    }
}
