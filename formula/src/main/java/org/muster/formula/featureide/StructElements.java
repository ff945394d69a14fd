package org.muster.formula.featureide;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Term;
import org.muster.formula.features.AttributeValue;
import org.muster.formula.features.FeatureGroup;
import org.muster.formula.features.Features;
import org.muster.formula.features.Features.Feature;
import org.muster.formula.rules.Statement;
import org.muster.formula.text.TextLines;
import org.muster.formula.xml.XmlElement;
import org.muster.formula.xml.XmlReader;
import org.muster.solver.InputException;

/** Reads the tree below {@code <struct>}. One element is a feature and, if it is an or or an alt, also a group. */
final class StructElements {
    private static final Set<String> FEATURES = Set.of("feature", "and", "or", "alt");
    private static final Set<String> REMARKS = Set.of("description", "graphics", "property");
    private static final Set<String> KEYS = Set.of("name", "mandatory", "abstract", "hidden", "coordinates");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,400}\\.?\\d{0,400}|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

    /** @param group null where each child says whether it is mandatory */
    private record Parent(Feature feature, @Nullable FeatureGroup group, List<Feature> members) {}

    private record Unread(XmlElement element, @Nullable Parent parent) {}

    private final Features features;
    private final Oddities oddities;
    private final Deque<Unread> unread = new ArrayDeque<>();
    /** The rule of a group comes before its members, and is made after them. */
    private final List<Supplier<Statement>> rules = new ArrayList<>();
    /** By name. A recursive attribute may have its type only where it first stands. */
    private final Map<String, String> attributeTypes = new HashMap<>();

    private StructElements(Features features, Oddities oddities) {
        this.features = features;
        this.oddities = oddities;
    }

    /** Adds the features, and gives their rules in the order of the document. */
    static List<Statement> read(XmlElement struct, Features features, Oddities oddities) throws IOException {
        StructElements tree = new StructElements(features, oddities);
        List<XmlElement> roots = tree.featuresBelow(struct);
        if (roots.isEmpty()) throw struct.error("the model has no feature: expected the root in '<struct>'");
        if (roots.size() > 1) {
            throw roots.get(1)
                    .error("a model has one root, but this feature stands beside that of line "
                            + roots.get(0).line());
        }
        tree.unread.push(new Unread(roots.get(0), null));
        while (!tree.unread.isEmpty()) tree.readFeature(tree.unread.pop());
        return tree.rules.stream().map(Supplier::get).toList();
    }

    private List<XmlElement> featuresBelow(XmlElement element) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : element.children()) {
            if (FEATURES.contains(child.name())) found.add(child);
            else if (!REMARKS.contains(child.name()) && !child.name().equals("attribute")) oddities.ignore(child);
        }
        return found;
    }

    private void readFeature(Unread next) throws IOException {
        TextLines.requireUninterrupted();
        XmlElement element = next.element;
        Feature feature = declare(element, next.parent);
        for (XmlElement child : element.children()) {
            if (child.name().equals("attribute")) readAttribute(feature, child);
        }
        List<XmlElement> children = featuresBelow(element);
        FeatureGroup group = groupOf(element, children.size());
        Parent parent = new Parent(feature, group, new ArrayList<>());
        if (group != null && group.isRule())
            rules.add(() -> statement(group.rule(feature, parent.members), group.text(feature), feature));
        for (int i = children.size() - 1; i >= 0; i--) unread.push(new Unread(children.get(i), parent));
    }

    /** To FeatureIDE the only child of an or or an alt is mandatory, and so it is exported to UVL. */
    private static @Nullable FeatureGroup groupOf(XmlElement element, int children) {
        boolean isOr = element.name().equals("or");
        if (!isOr && !element.name().equals("alt")) return null;
        if (children <= 1) return FeatureGroup.MANDATORY;
        return isOr ? FeatureGroup.OR : FeatureGroup.ALTERNATIVE;
    }

    private Feature declare(XmlElement element, @Nullable Parent parent) throws InputException {
        String name = element.attribute("name");
        if (name.isEmpty()) throw element.error("this " + XmlReader.tag(element.name()) + " has no name");
        for (String key : element.attributes().keySet()) {
            if (!KEYS.contains(key))
                oddities.add(
                        element, "the attribute " + Cursor.quote(key) + " of a feature is unknown, and is ignored");
        }
        FeatureGroup group = parent == null || parent.group == null ? ownGroup(element) : parent.group;
        Feature feature;
        try {
            feature = features.add(
                    name,
                    element.line(),
                    parent == null ? null : parent.feature,
                    parent != null && group.isMandatory());
        } catch (IllegalArgumentException e) {
            throw element.error(String.valueOf(e.getMessage()));
        }
        if (parent == null) {
            rules.add(() -> statement(feature.term(), FeatureGroup.rootText(feature), feature));
        } else {
            parent.members.add(feature);
            rules.add(() -> statement(
                    group.memberRule(feature, parent.feature), group.memberText(feature, parent.feature), feature));
        }
        return feature;
    }

    private FeatureGroup ownGroup(XmlElement element) {
        String mandatory = element.attributes().getOrDefault("mandatory", "false");
        if (mandatory.equals("true")) return FeatureGroup.MANDATORY;
        if (!mandatory.equals("false")) {
            oddities.add(
                    element,
                    "mandatory is " + Cursor.quote(mandatory) + ", which FeatureIDE takes for false; read as optional");
        }
        return FeatureGroup.OPTIONAL;
    }

    private static Statement statement(Term term, String text, Feature feature) {
        return new Statement(term, text, "", feature.line(), Statement.Kind.STRUCTURE);
    }

    private void readAttribute(Feature feature, XmlElement attribute) throws InputException {
        String key = attribute.attribute("name");
        if (key.isEmpty()) throw attribute.error("this '<attribute>' has no name");
        if (!attribute.attribute("type").isEmpty()) attributeTypes.put(key, attribute.attribute("type"));
        String type = attributeTypes.getOrDefault(key, "double");
        String text = attribute.attribute("value").strip();
        AttributeValue value = AttributeValue.NonNumeric.OTHER;
        if (text.isEmpty() || type.equals("boolean")) value = AttributeValue.NonNumeric.FLAG;
        else if (!type.equals("string") && NUMBER.matcher(text).matches())
            value = new AttributeValue.Numeric(new BigDecimal(text));
        if (features.setAttribute(feature, key, value))
            throw attribute.error("the attribute " + Cursor.quote(key) + " is given twice");
    }
}
