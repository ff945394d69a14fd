package org.muster.formula.saved;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.Variables;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** The configurations that have a choice on each line. No line fits two of these formats, so each is told by itself. */
final class ChoiceLines {
    private static final String PREFIX = "CONFIG_";
    private static final Pattern NOT_SET = Pattern.compile("#\\h*+([\\w-]++) is not set");
    private static final Pattern ASSIGNMENT = Pattern.compile("([\\w-]++)=(?![=>])(.*)");
    /** As flamapy writes it, or as a spreadsheet saves it again. */
    private static final Pattern ROW =
            Pattern.compile("(\"(?:[^\"]|\"\")++\"|[^\",;\\t&|^=<>!]++) *+[,;\\t] *+(\"?)(\\w*+)\\2[,;\\h]*+");
    /** FeatureIDE puts quotes only around a name with a blank, so this is a name and no arithmetic. */
    private static final Pattern RAW_NAME = Pattern.compile("[^\\h\"!&|^=<>(),]++");

    private static final Set<String> YES = Set.of("y", "true");
    private static final Set<String> NO = Set.of("n", "false");

    private final Variables model;
    private final SavedChoices saved;
    private int passedOver;
    private String firstPassedOver = "";

    ChoiceLines(Variables model, SavedChoices saved) {
        this.model = model;
        this.saved = saved;
    }

    void read(TextLines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next())
            readLine(line.replace('\u00a0', ' ').strip(), lines.number());
        if (passedOver > 0) {
            saved.notes()
                    .add("values other than y and n are no choices, and are ignored: " + firstPassedOver
                            + (passedOver > 1 ? " and " + (passedOver - 1) + " more" : ""));
        }
    }

    private void readLine(String text, long line) throws InputException {
        Matcher notSet = NOT_SET.matcher(text);
        Matcher assignment = ASSIGNMENT.matcher(text);
        Matcher row = ROW.matcher(text);
        if (model.mightName(text)) saved.choose(text, true, line);
        else if (notSet.matches()) saved.choose(option(notSet.group(1)), false, line);
        else if (text.matches("[,;\\h]*+|(#|//).*")) return;
        else if (assignment.matches()) readAssignment(assignment.group(1), assignment.group(2), line);
        else if (row.matches()) readRow(unquoted(row.group(1).strip()), row.group(3), line);
        else if (RAW_NAME.matcher(text).matches() && !text.matches("true|false")) saved.choose(text, true, line);
        else readNamesOrExpression(text, line);
    }

    private void readRow(String name, String value, long line) throws InputException {
        if (!value.matches("(?i)true|false|1|0"))
            throw new InputException(
                    line, "expected a name and True or False, but the value is " + Cursor.quote(value));
        saved.choose(name, value.matches("(?i)true|1"), line);
    }

    private void readAssignment(String written, String value, long line) throws InputException {
        String name = option(written);
        String word = value.toLowerCase(Locale.ROOT);
        if (YES.contains(word) || NO.contains(word)) {
            saved.choose(name, YES.contains(word), line);
        } else if (model.integer(name).isPresent()) {
            saved.add(Cursor.spell(name) + " == " + value, line);
        } else if (!value.matches("m|\".*\"|-?\\d*|0[xX]\\p{XDigit}+")) {
            throw new InputException(line, "expected y or n after '=', but found " + Cursor.quote(value));
        } else if (passedOver++ == 0) {
            firstPassedOver = Cursor.quote(written + "=" + value) + " on line " + line;
        }
    }

    /** Models that are made from Kconfig differ in whether their names have its prefix. */
    private String option(String name) {
        String other = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : PREFIX + name;
        return !model.mightName(name) && model.mightName(other) ? other : name;
    }

    private static String unquoted(String field) {
        boolean isQuoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
        return isQuoted ? field.substring(1, field.length() - 1).replace("\"\"", "\"") : field;
    }

    /** FeatureIDE also reads several names on a line. */
    private void readNamesOrExpression(String text, long line) throws InputException {
        List<String> words = List.of(text.split("\\h+", -1));
        if (words.stream().allMatch(model::mightName)) {
            for (String name : words) saved.choose(name, true, line);
        } else {
            saved.add(text, line);
        }
    }
}
