package org.muster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.muster.formula.rules.Statement;
import org.muster.formula.saved.SavedChoices;
import org.muster.solver.InputException;

/** The explicit choices of a saved configuration, as wishes on a model. Immutable. */
public final class Configuration {
    /**
     * One choice.
     *
     * @param wish as text for {@link Formula#assume(Object, String)}, such as {@code Fan} or {@code !Grill}
     * @param line where it stands in the configuration's file
     */
    public record Choice(String wish, long line) {}

    private final List<Choice> choices;
    private final List<String> notes;

    private Configuration(SavedChoices saved) {
        choices = saved.choices().stream()
                .map(choice -> new Choice(choice.wish(), choice.line()))
                .toList();
        notes = List.copyOf(saved.notes());
    }

    /**
     * Reads FeatureIDE's {@code .config} or the manual choices of its XML, flamapy's {@code name,True}, Kconfig's {@code
     * .config}, and otherwise one expression on each line. The content tells them apart. The stream stays open.
     *
     * @throws FormulaException with the line, if a choice cannot be read or the model lacks its name: the message has
     *     the nearest known
     */
    public static Configuration read(InputStream in, Formula<?> model) throws IOException {
        try {
            return new Configuration(SavedChoices.read(in, model.rules().variables()));
        } catch (InputException e) {
            throw new FormulaException(e);
        }
    }

    /** As {@link #read(InputStream, Formula)}. */
    public static Configuration read(Path file, Formula<?> model) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, model);
        }
    }

    /** In the order of the file. */
    public List<Choice> choices() {
        return choices;
    }

    /** What the file rightly holds but is no choice, such as Kconfig's numbers and strings. */
    public List<String> notes() {
        return notes;
    }

    /**
     * A model with all choices as wishes. For thousands of them, this is far quicker than {@link Formula#assume} on each.
     *
     * @param groups is called once for each choice, in order, and gives the group under which it is blamed
     * @throws IllegalArgumentException if a group is taken, or this model lacks a name
     */
    public <G> Formula<G> addTo(Formula<G> model, Function<? super Choice, ? extends G> groups) {
        List<Statement> wishes = choices.stream()
                .map(choice -> Statement.wish(model.rules().variables().parse(choice.wish), choice.wish))
                .toList();
        return model.withWishes(choices.stream().<G>map(groups).toList(), wishes);
    }
}
