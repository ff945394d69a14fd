package org.muster.formula.saved;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.Variables;
import org.muster.formula.text.TextLines;
import org.muster.formula.xml.XmlElement;
import org.muster.formula.xml.XmlReader;
import org.muster.solver.InputException;

/** The explicit choices of a saved configuration, as wishes that the model can take. */
public final class SavedChoices {
    public record SavedChoice(String wish, long line) {}

    private final Variables model;
    private final List<SavedChoice> choices = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private SavedChoices(Variables model) {
        this.model = model;
    }

    /** The format is told by the content. */
    public static SavedChoices read(InputStream in, Variables model) throws IOException {
        SavedChoices saved = new SavedChoices(model);
        TextLines lines = new TextLines(in, 0);
        if (lines.skipsTo('<')) saved.readXml(XmlReader.read(lines));
        else new ChoiceLines(model, saved).read(lines);
        if (saved.choices.isEmpty()) saved.notes.add("the configuration has no explicit choice, and so adds no wish");
        return saved;
    }

    /** In the order of the file. */
    public List<SavedChoice> choices() {
        return choices;
    }

    /** What the file says that is no wish. */
    public List<String> notes() {
        return notes;
    }

    /** FeatureIDE also saves what it inferred, which the user cannot take back and so is not blamed for. */
    private void readXml(XmlElement root) throws InputException {
        if (!root.name().equals("configuration") && !root.name().equals("extendedConfiguration")) {
            throw root.error("expected FeatureIDE's '<configuration>', but found " + XmlReader.tag(root.name()));
        }
        for (XmlElement feature : root.children()) {
            if (!feature.name().equals("feature") || feature.attribute("name").isEmpty())
                throw feature.error("expected a '<feature>' with a name, but found " + XmlReader.tag(feature.name()));
            String manual = feature.attribute("manual");
            switch (manual) {
                case "selected", "unselected" ->
                    choose(feature.attribute("name"), manual.equals("selected"), feature.line());
                case "", "undefined" -> {}
                default ->
                    throw feature.error(
                            "expected selected, unselected or undefined, but found " + Cursor.quote(manual));
            }
        }
    }

    void choose(String name, boolean isSelected, long line) throws InputException {
        add((isSelected ? "" : "!") + Cursor.spell(name), line);
    }

    void add(String wish, long line) throws InputException {
        try {
            model.parse(wish);
        } catch (IllegalArgumentException e) {
            throw new InputException(line, String.valueOf(e.getMessage()));
        }
        choices.add(new SavedChoice(wish, line));
    }
}
