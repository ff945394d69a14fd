package org.muster.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.muster.Engine;
import org.muster.Heuristic;
import org.muster.Muster;
import picocli.CommandLine.ParseResult;

/** The options of one call, checked as they are read. */
final class Arguments {
    private static final double LONGEST_SECONDS = 1e9;

    private final ParseResult parsed;

    Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    String file() {
        return parsed.matchedPositional(0).originalStringValues().get(0);
    }

    boolean has(Option option) {
        return parsed.hasMatchedOption(option.flag);
    }

    private String text(Option option, String otherwise) {
        return parsed.matchedOptionValue(option.flag, otherwise);
    }

    /** One of the option's words. */
    String word(Option option, String otherwise) {
        String word = text(option, otherwise).toLowerCase(Locale.ROOT);
        if (!option.words().contains(word)) throw invalid(option, "one of " + String.join(", ", option.words()));
        return word;
    }

    long number(Option option, long least, long most, long otherwise) {
        String expected = least == Long.MIN_VALUE
                ? "a whole number"
                : "a whole number from " + least + (most == Long.MAX_VALUE ? "" : " to " + most);
        try {
            long number = Long.parseLong(text(option, Long.toString(otherwise)));
            if (number < least || number > most) throw invalid(option, expected);
            return number;
        } catch (NumberFormatException e) {
            throw invalid(option, expected);
        }
    }

    Duration timeout() {
        String seconds = text(Option.TIMEOUT, "1e9");
        try {
            double value = new BigDecimal(seconds).doubleValue();
            if (value <= 0) throw invalid(Option.TIMEOUT, "a number of seconds above 0");
            return Duration.ofNanos((long) (1e9 * Math.min(value, LONGEST_SECONDS)));
        } catch (NumberFormatException e) {
            throw invalid(Option.TIMEOUT, "a number of seconds above 0");
        }
    }

    /** What the options say about the search. They are checked now, before a long file is read. */
    UnaryOperator<Muster<Integer>> search() {
        Engine engine = engine();
        int threshold = (int) number(Option.THRESHOLD, 0, Integer.MAX_VALUE, 5000);
        Engine fallback = engineNamed(word(Option.FALLBACK, "unimus"));
        Set<Heuristic> heuristics = heuristics();
        long limit = number(Option.LIMIT, 1, Long.MAX_VALUE, Long.MAX_VALUE);
        long seed = number(Option.SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0);
        int threads = (int) number(Option.THREADS, 1, 1024, 1);
        return muster -> (threads == 1 ? muster : muster.threads(threads, Background.POOL))
                .hybrid(threshold, fallback)
                .engine(engine)
                .heuristics(heuristics)
                .kernel(!has(Option.NO_KERNEL))
                .limit(limit)
                .seed(seed);
    }

    private Engine engine() {
        Engine engine = engineNamed(word(Option.ENGINE, "auto"));
        if (engine != Engine.HYBRID && (has(Option.THRESHOLD) || has(Option.FALLBACK))) {
            throw new Refusal("--threshold and --fallback need --engine hybrid");
        }
        if (has(Option.DIVERSE) && engine != Engine.AUTO)
            throw new Refusal("--diverse is an engine of its own, so it takes no --engine");
        return has(Option.DIVERSE) ? Engine.DIVERSE : engine;
    }

    private static Engine engineNamed(String word) {
        return Engine.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private Set<Heuristic> heuristics() {
        String list = text(Option.HEURISTICS, "all");
        Set<Heuristic> chosen = EnumSet.allOf(Heuristic.class);
        if (list.equals("all")) return chosen;
        if (!list.matches("none|[1-5](,[1-5])*"))
            throw invalid(Option.HEURISTICS, "all, none, or numbers from 1 to 5 such as 1,2,5");
        chosen.removeIf(heuristic -> list.indexOf('0' + heuristic.number()) < 0);
        return chosen;
    }

    private Refusal invalid(Option option, String expected) {
        return new Refusal(option.flag + " must be " + expected + ", not '" + text(option, "") + "'");
    }
}
