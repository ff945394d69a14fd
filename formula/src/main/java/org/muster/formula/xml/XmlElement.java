package org.muster.formula.xml;

import java.util.List;
import java.util.Map;
import org.muster.solver.InputException;

/** An element, with its references to characters replaced. It is no record, whose methods would recurse. */
public final class XmlElement {
    private final String name;
    private final long line;
    private final Map<String, String> attributes;
    private final List<XmlElement> children;
    private final String text;

    XmlElement(String name, long line, Map<String, String> attributes, List<XmlElement> children, String text) {
        this.name = name;
        this.line = line;
        this.attributes = attributes;
        this.children = children;
        this.text = text;
    }

    public String name() {
        return name;
    }

    /** On which its start tag begins. */
    public long line() {
        return line;
    }

    /** In the order of the tag. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** Empty if it is missing. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public List<XmlElement> children() {
        return children;
    }

    /** All that stands beside its children. */
    public String text() {
        return text;
    }

    public InputException error(String problem) {
        return new InputException(line, problem);
    }
}
