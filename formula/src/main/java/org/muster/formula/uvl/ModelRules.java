package org.muster.formula.uvl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.expression.TermParser;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;
import org.muster.formula.text.TextLines;
import org.muster.formula.uvl.Features.Feature;
import org.muster.solver.InputException;

/** What each line of a model means. Terms are made last, since a line may speak of features that come after it. */
final class ModelRules {
    /** The meaning of a line is that of its place in the tree, with the constraints that it spells out. */
    private record Draft(
            Submodel model,
            UvlLine line,
            Statement.Kind kind,
            String text,
            Supplier<List<Term>> structure,
            List<UvlLine.Span> constraints) {
        int id() {
            return (int) (model.linesBefore + line.number());
        }
    }

    private final Features features;
    private final List<Draft> drafts = new ArrayList<>();
    private long size;

    ModelRules(Features features) {
        this.features = features;
    }

    void addRoot(Submodel model, Entry.Feature entry, Feature root) {
        addFeature(model, entry, "the root", List.of(root.term()));
    }

    /** The line that mounts it says when it holds. */
    void addImportedRoot(Submodel model, Entry.Feature entry) {
        if (!entry.attributes().constraints().isEmpty()) addFeature(model, entry, "the root of an import", List.of());
    }

    void addChild(Submodel model, Entry.Feature entry, Feature child, Entry.Group group, Feature parent) {
        Term link = Term.of(group.isMandatory() ? Kind.IFF : Kind.IMPLIES, List.of(child.term(), parent.term()));
        String place = (group.isRule() ? "" : group.word() + " ") + "under " + Cursor.spell(parent.name());
        addFeature(model, entry, place, List.of(link));
    }

    private void addFeature(Submodel model, Entry.Feature entry, String place, List<Term> structure) {
        List<UvlLine.Span> constraints = entry.attributes().constraints();
        StringBuilder text = new StringBuilder(Cursor.spell(model.origin.prefix() + entry.name()) + " (" + place + ")");
        for (UvlLine.Span constraint : constraints) text.append("; ").append(constraint.text());
        drafts.add(new Draft(
                model, entry.line(), Statement.Kind.STRUCTURE, text.toString(), () -> structure, constraints));
    }

    /** The list of its members may still grow. */
    void addGroup(Submodel model, Entry.Group group, Feature parent, List<Term> members) {
        String text = group.word() + " (under " + Cursor.spell(parent.name()) + ")";
        drafts.add(new Draft(
                model, group.line(), Statement.Kind.STRUCTURE, text, () -> bounds(group, parent, members), List.of()));
    }

    private static List<Term> bounds(Entry.Group group, Feature parent, List<Term> members) {
        List<Term> bounds = new ArrayList<>();
        if (group.least() > 0) {
            Term enough =
                    group.least() == 1 ? Term.of(Kind.OR, members) : Term.count(Kind.AT_LEAST, members, group.least());
            bounds.add(Term.of(Kind.IMPLIES, List.of(parent.term(), enough)));
        }
        if (group.most() < members.size()) bounds.add(Term.count(Kind.AT_MOST, members, group.most()));
        return bounds;
    }

    void addConstraint(Submodel model, UvlLine line) {
        drafts.add(new Draft(
                model, line, Statement.Kind.CONSTRAINT, line.whole().text(), List::of, List.of(line.whole())));
    }

    RuleFile toFile(Submodel top, List<RuleFile.Doubt> doubts, List<String> notes) throws IOException {
        drafts.sort(Comparator.comparingInt(Draft::id));
        List<@Nullable Statement> statements = new ArrayList<>();
        for (Draft draft : drafts) {
            TextLines.requireUninterrupted();
            statements.add(
                    new Statement(term(draft), draft.text, draft.model.origin.path(), draft.line.number(), draft.kind));
        }
        int[] ids = drafts.stream().mapToInt(Draft::id).toArray();
        Variables variables = Variables.of(features.names(), new FileScope(features, top));
        return RuleFile.of(RuleSet.of(variables, statements, features.tree()), ids, doubts, notes);
    }

    private Term term(Draft draft) throws InputException {
        int offset = 0;
        try {
            List<Term> parts = new ArrayList<>(draft.structure.get());
            for (UvlLine.Span span : draft.constraints) {
                offset = span.start();
                parts.add(TermParser.parse(
                        draft.line.text().substring(offset, span.end()), new FileScope(features, draft.model)));
            }
            Term term = Term.of(Kind.AND, parts);
            size = Term.requireSize(size + term.size());
            return term;
        } catch (IllegalArgumentException e) {
            SyntaxException fault = SyntaxException.at(0, e);
            throw draft.model.origin.placed(
                    draft.line.error(new SyntaxException(offset + fault.position(), fault.problem())));
        }
    }
}
