package org.muster.formula.xml;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.formula.expression.Cursor;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/** Reads a well-formed document into a tree. It has no way to fetch a DTD or to expand an entity. */
public final class XmlReader {
    public static final int GREATEST_DEPTH = 100_000;

    private record Open(
            String name, long line, Map<String, String> attributes, List<XmlElement> children, StringBuilder text) {
        XmlElement closed() {
            return new XmlElement(name, line, attributes, List.copyOf(children), text.toString());
        }
    }

    private final XmlText text;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<XmlElement> root = new ArrayList<>();

    private XmlReader(XmlText text) {
        this.text = text;
    }

    /** Gives the root. */
    public static XmlElement read(TextLines lines) throws IOException {
        return new XmlReader(new XmlText(lines)).readDocument();
    }

    private XmlElement readDocument() throws IOException {
        if (text.atEnd()) throw new InputException(1, "the file is empty");
        skipFiller();
        if (text.take("<!DOCTYPE")) skipDocumentType();
        skipFiller();
        readStartTag();
        while (!open.isEmpty()) readContent(open.element());
        skipFiller();
        if (!text.atEnd())
            throw text.unexpected("nothing after the end of " + tag(root.get(0).name()));
        return root.get(0);
    }

    private void skipFiller() throws InputException {
        do text.skipBlanks();
        while (skipRemark());
    }

    /** A comment or a processing instruction, which the XML declaration looks like. */
    private boolean skipRemark() throws InputException {
        if (text.take("<!--")) text.takeUpTo("-->", "comment");
        else if (text.take("<?")) text.takeUpTo("?>", "declaration");
        else return false;
        return true;
    }

    /** Declarations in brackets could change what the document says, so they cannot be passed over. */
    private void skipDocumentType() throws InputException {
        for (char c = text.takeAny(); c != '>'; c = text.takeAny()) {
            if (c == '[') throw text.error("a DTD within the document is not supported: entities are never expanded");
            if (c == '"' || c == '\'') text.takeUpTo(String.valueOf(c), "quotation");
        }
    }

    private void readContent(Open element) throws IOException {
        TextLines.requireUninterrupted();
        text.appendCharacters(element.text);
        if (text.atEnd()) {
            throw text.error(
                    tag(element.name) + " of line " + element.line + " is never closed; the file may be cut short");
        }
        if (text.take("</")) readEndTag(element);
        else if (text.take("<![CDATA[")) element.text.append(text.takeUpTo("]]>", "CDATA section"));
        else if (!skipRemark()) readStartTag();
    }

    private void readStartTag() throws InputException {
        long line = text.line();
        text.expect("<");
        if (open.size() == GREATEST_DEPTH)
            throw text.error("elements are nested more than " + GREATEST_DEPTH + " deep, which is the limit");
        open.push(new Open(text.name(), line, readAttributes(), new ArrayList<>(), new StringBuilder()));
        if (text.take("/>")) close();
        else text.expect(">");
    }

    private Map<String, String> readAttributes() throws InputException {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (text.skipBlanks(); !text.at(">") && !text.at("/") && !text.at("<"); text.skipBlanks()) {
            String key = text.name();
            text.skipBlanks();
            text.expect("=");
            text.skipBlanks();
            if (attributes.put(key, text.attributeValue()) != null)
                throw text.error("the attribute " + Cursor.quote(key) + " is given twice");
        }
        return attributes.isEmpty() ? Map.of() : attributes;
    }

    private void readEndTag(Open element) throws InputException {
        String name = text.name();
        if (!name.equals(element.name)) {
            throw text.error(
                    tag("/" + name) + " comes before " + tag(element.name) + " of line " + element.line + " is closed");
        }
        text.skipBlanks();
        text.expect(">");
        close();
    }

    private void close() {
        XmlElement element = open.pop().closed();
        (open.isEmpty() ? root : open.element().children).add(element);
    }

    /** For a message. */
    public static String tag(String name) {
        return Cursor.quote("<" + name + ">");
    }
}
