package org.muster.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ids as an option names them: {@code 1,4-9}, or {@code file} for all but the wishes. */
final class IdRanges {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,10})(?:-([0-9]{1,10}))?");

    private final Option option;
    private final List<Range> ranges = new ArrayList<>();
    private boolean wholeFile;

    private record Range(String text, long first, long last) {}

    IdRanges(Option option, List<String> values) {
        this.option = option;
        for (String value : values) {
            for (String item : value.split(",", -1)) add(item.strip(), value);
        }
    }

    private void add(String item, String value) {
        if (item.equals("file")) {
            wholeFile = true;
            return;
        }
        Matcher range = RANGE.matcher(item);
        if (!range.matches())
            throw new Refusal(option.flag + " must be ids such as 1,4-9, or file, not '" + value + "'");
        long first = Long.parseLong(range.group(1));
        ranges.add(new Range(item, first, range.group(2) == null ? first : Long.parseLong(range.group(2))));
    }

    /** Those of the ascending groups that are named. A range may have gaps, as the lines of a model do, but not only. */
    List<Integer> among(List<Integer> groups, int lastIdOfFile) {
        BitSet named = new BitSet();
        if (wholeFile) named.set(0, countUpTo(lastIdOfFile, groups));
        for (Range range : ranges) {
            int from = countUpTo(range.first() - 1, groups);
            int to = countUpTo(range.last(), groups);
            if (from >= to) throw new Refusal(option.flag + ": there is no soft group " + range.text());
            named.set(from, to);
        }
        return named.stream().mapToObj(groups::get).toList();
    }

    private static int countUpTo(long id, List<Integer> groups) {
        int place = Collections.binarySearch(groups, (int) Math.min(id, Integer.MAX_VALUE));
        return place < 0 ? -place - 1 : place + 1;
    }
}
