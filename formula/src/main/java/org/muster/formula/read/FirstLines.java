package org.muster.formula.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.muster.formula.text.TextLines;

/** The lines at the start of a file that are not blank, stripped and cut short. They are decoded only as far as asked. */
final class FirstLines {
    private static final int LONGEST_COMPARED = 1000;

    record NumberedLine(long number, String text) {}

    private final TextLines source;
    private final List<NumberedLine> lines = new ArrayList<>();

    FirstLines(byte[] start) throws IOException {
        source = new TextLines(new ByteArrayInputStream(start), 0);
    }

    /** Whether the first line starts with a match. */
    boolean startWith(String pattern) throws IOException {
        return has(0) && Pattern.compile(pattern).matcher(lines.get(0).text).lookingAt();
    }

    /** Whether the first line that does not start like a comment starts with a match. */
    boolean startWith(String pattern, String comment) throws IOException {
        return find("(?!" + comment + ")")
                .filter(line -> Pattern.compile(pattern).matcher(line.text).lookingAt())
                .isPresent();
    }

    /** The first that starts with a match. */
    Optional<NumberedLine> find(String pattern) throws IOException {
        Pattern compiled = Pattern.compile(pattern);
        for (int i = 0; has(i); i++) {
            if (compiled.matcher(lines.get(i).text).lookingAt()) return Optional.of(lines.get(i));
        }
        return Optional.empty();
    }

    private boolean has(int index) throws IOException {
        for (String line; lines.size() <= index && (line = source.next()) != null; ) {
            String stripped = line.replace('\u00a0', ' ').strip();
            if (stripped.isEmpty()) continue;
            lines.add(new NumberedLine(
                    source.number(), stripped.substring(0, Math.min(stripped.length(), LONGEST_COMPARED))));
        }
        return index < lines.size();
    }
}
