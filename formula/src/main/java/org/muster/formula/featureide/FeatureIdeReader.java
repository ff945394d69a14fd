package org.muster.formula.featureide;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.features.FeatureScope;
import org.muster.formula.features.Features;
import org.muster.formula.rules.Omissions;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Omission;
import org.muster.formula.rules.Statement;
import org.muster.formula.text.TextLines;
import org.muster.formula.xml.XmlElement;
import org.muster.formula.xml.XmlReader;
import org.muster.solver.InputException;

/** Reads a feature model in FeatureIDE's XML. A file may be one long line, so a rule's id is its position. */
public final class FeatureIdeReader {
    private static final Set<String> ROOTS = Set.of("featureModel", "extendedFeatureModel");
    /** Settings of the editor, old and new. */
    private static final Set<String> SETTINGS =
            Set.of("properties", "calculations", "comments", "featureOrder", "colorSchemes");

    private static final Set<String> REMARKS_ON_RULES = Set.of("description", "graphics", "property", "tags");

    private final Omissions omissions;
    private final Features features = new Features();
    private final Oddities oddities = new Oddities();
    private final RuleElements terms = new RuleElements(new FeatureScope(features, "", "", doubt -> {}));
    private final List<@Nullable Statement> statements = new ArrayList<>();
    private final IntArrayList ids = new IntArrayList();
    private long size;

    private FeatureIdeReader(ReadOptions options) {
        omissions = new Omissions(options);
    }

    public static RuleFile read(InputStream in, ReadOptions options) throws IOException {
        XmlElement root = XmlReader.read(new TextLines(in, 0));
        if (ROOTS.contains(root.name())) return new FeatureIdeReader(options).readModel(root);
        throw root.error("this XML starts with " + XmlReader.tag(root.name())
                + ", and only FeatureIDE's '<featureModel>' and '<extendedFeatureModel>' are read");
    }

    private RuleFile readModel(XmlElement model) throws IOException {
        List<XmlElement> structs = model.children().stream()
                .filter(section -> section.name().equals("struct"))
                .toList();
        if (structs.isEmpty()) throw model.error("the model has no feature: expected '<struct>', and in it the root");
        if (structs.size() > 1) throw structs.get(1).error("a model has one '<struct>', but this is a second");
        List<Statement> tree = StructElements.read(structs.get(0), features, oddities);
        for (XmlElement section : model.children()) {
            if (section.name().equals("struct")) tree.forEach(this::add);
            else if (section.name().equals("constraints")) readConstraints(section);
            else if (!SETTINGS.contains(section.name())) oddities.ignore(section);
        }
        return RuleFile.of(
                features.withRules(statements, ""),
                ids.toIntArray(),
                oddities.doubts(),
                List.of(),
                omissions.skipped());
    }

    private void readConstraints(XmlElement section) throws IOException {
        for (XmlElement rule : section.children()) {
            TextLines.requireUninterrupted();
            if (rule.name().equals("rule")) readRule(rule);
            else oddities.ignore(rule);
        }
    }

    private void readRule(XmlElement rule) throws InputException {
        List<XmlElement> parts = rule.children().stream()
                .filter(part -> !REMARKS_ON_RULES.contains(part.name()))
                .toList();
        if (parts.isEmpty()) {
            oddities.add(rule, "a '<rule>' holds no expression, and is ignored");
            return;
        }
        if (parts.size() > 1) throw parts.get(1).error("a '<rule>' holds one expression, but this is a second");
        try {
            Term term = terms.term(parts.get(0));
            size = Term.requireSize(size + term.size());
            add(Statement.constraint(term, null, rule.line()));
        } catch (UnsupportedException e) {
            omissions.add(new Omission(nextId(), "", "", rule.line(), String.valueOf(e.getMessage())));
        } catch (IllegalArgumentException e) {
            throw new InputException(terms.line(), String.valueOf(e.getMessage()));
        }
    }

    private void add(Statement statement) {
        ids.add(nextId());
        statements.add(statement);
    }

    private int nextId() {
        return ids.size() + omissions.skipped().size() + 1;
    }
}
