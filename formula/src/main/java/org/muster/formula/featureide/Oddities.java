package org.muster.formula.featureide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.xml.XmlElement;
import org.muster.formula.xml.XmlReader;

/** What FeatureIDE passes over with a warning. A tool writes the same oddity on every feature, so each is told once. */
final class Oddities {
    private final Map<String, Doubt> byCause = new LinkedHashMap<>();

    void add(XmlElement element, String cause) {
        byCause.putIfAbsent(cause, new Doubt(element.line(), cause));
    }

    void ignore(XmlElement element) {
        add(element, XmlReader.tag(element.name()) + " is unknown here, and is ignored with all that it holds");
    }

    List<Doubt> doubts() {
        return List.copyOf(byCause.values());
    }
}
