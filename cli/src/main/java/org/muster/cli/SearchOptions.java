package org.muster.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.muster.Engine;
import org.muster.Heuristic;
import org.muster.Muster;
import org.muster.Order;

/** The options that go to the library as they are. */
final class SearchOptions {
    private final Arguments arguments;

    SearchOptions(Arguments arguments) {
        this.arguments = arguments;
    }

    /** Checks the options now, and applies them later. */
    UnaryOperator<Muster<Integer>> read() {
        Engine engine = engine();
        int threshold = (int) arguments.number(Option.THRESHOLD, 0, Integer.MAX_VALUE, 5000);
        Engine fallback = engineNamed(arguments.word(Option.FALLBACK, "unimus"));
        Set<Heuristic> heuristics = heuristics();
        long limit = arguments.number(Option.LIMIT, 1, Long.MAX_VALUE, Long.MAX_VALUE);
        long seed = arguments.seed();
        Order order = arguments.order();
        double confidence = confidence();
        boolean sat4jChecks = arguments.word(Option.CHECK, "quick").equals("sat4j");
        int threads = arguments.threads();
        return muster -> (threads == 1 ? muster : muster.threads(threads, Background.POOL))
                .hybrid(threshold, fallback)
                .engine(engine)
                .heuristics(heuristics)
                .kernel(!arguments.has(Option.NO_KERNEL))
                .limit(limit)
                .order(order)
                .confidence(confidence)
                .sat4jChecks(sat4jChecks)
                .seed(seed);
    }

    private double confidence() {
        String expected = "a number between 0 and 1";
        double confidence = arguments.positive(Option.CONFIDENCE, "0.99", expected);
        if (confidence >= 1) throw arguments.invalid(Option.CONFIDENCE, expected);
        return confidence;
    }

    private Engine engine() {
        Engine engine = engineNamed(arguments.word(Option.ENGINE, "auto"));
        if (engine != Engine.HYBRID && (arguments.has(Option.THRESHOLD) || arguments.has(Option.FALLBACK))) {
            throw new Refusal("--threshold and --fallback need --engine hybrid");
        }
        if (arguments.has(Option.DIVERSE) && engine != Engine.AUTO)
            throw new Refusal("--diverse is an engine of its own, so it takes no --engine");
        return arguments.has(Option.DIVERSE) ? Engine.DIVERSE : engine;
    }

    private static Engine engineNamed(String word) {
        return Engine.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private Set<Heuristic> heuristics() {
        String list = arguments.text(Option.HEURISTICS, "all");
        Set<Heuristic> chosen = EnumSet.allOf(Heuristic.class);
        if (list.equals("all")) return chosen;
        if (!list.matches("none|[1-5](,[1-5])*"))
            throw arguments.invalid(Option.HEURISTICS, "all, none, or numbers from 1 to 5 such as 1,2,5");
        chosen.removeIf(heuristic -> list.indexOf('0' + heuristic.number()) < 0);
        return chosen;
    }
}
