package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only the heap limits the clauses of a sum. */
class LargeSumsTest {
    @Test
    void anEncodingThatOutgrowsTheHeapEndsInAStatusAndCanBeStopped(@TempDir Path folder)
            throws IOException, InterruptedException {
        List<String> output = ChildJvm.run(
                folder,
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                ChildJvm.CLASS_PATH,
                Guest.class.getName());
        List<String> ends = Stream.of("one", "prepared", "encode", "estimate", "asp")
                .map(question -> question + " OUT_OF_MEMORY CANCELLED TIMED_OUT")
                .toList();
        assertEquals(
                Stream.concat(ends.stream(), Stream.of("merged [less, more]", "reduced COMPLETE"))
                        .toList(),
                output);
    }

    @Test
    void theHybridEngineCountsASumByItsClauses() {
        Expression.Sum sum = Expression.sum();
        for (int i = 0; i < 200; i++) sum.plus(1, Expression.variable("v" + i));
        Formula<String> formula = Formula.<String>builder()
                .add("less", sum.atMost(99))
                .add("more", sum.atLeast(100))
                .build();
        Result<BigInteger> count =
                Muster.of(formula).engine(Engine.HYBRID).kernel(false).count();
        assertEquals(BigInteger.ONE, count.orElseThrow());
        assertTrue(
                count.statistics().containsKey("unimus work"),
                count.statistics().toString());
    }

    static final class Guest {
        private static final int TERMS = 2000;

        private interface Question {
            Status ask(Muster<String> muster) throws IOException;
        }

        private Guest() {}

        public static void main(String[] arguments) throws IOException {
            Random random = new Random(1);
            Formula<String> tooLarge = conflict(() -> 1 + random.nextLong(1L << 62));
            Formula<String> whole = conflict(() -> 1 + random.nextLong(1L << 40));
            ask("one", tooLarge, muster -> muster.one().status());
            ask("prepared", tooLarge, muster -> muster.prepare().conflict().status());
            ask("encode", whole, muster -> muster.encode(Syntax.ASPIF, Writer.nullWriter()));
            ask("estimate", whole, muster -> muster.estimate().status());
            ask(
                    "asp",
                    whole,
                    muster -> muster.engine(Engine.ASP).kernel(false).count().status());

            Formula<String> repeated =
                    tooLarge.assume("again", tooLarge.text("more").orElseThrow());
            System.out.println("merged " + repeated.mergeEqual().groups());
            System.out.println(
                    "reduced " + Muster.of(conflict(() -> 1L << 62)).one().status());
        }

        private static Formula<String> conflict(LongSupplier weights) {
            String sum = IntStream.range(0, TERMS)
                    .mapToObj(i -> weights.getAsLong() + "*v" + i + (i % 2 == 0 ? " - " : " + "))
                    .collect(Collectors.joining("", "", "0"));
            return Formula.<String>builder()
                    .add("less", sum + " < 0")
                    .add("more", sum + " >= 0")
                    .build();
        }

        /** To its end, then cancelled when it is half way there, then out of time. */
        private static void ask(String name, Formula<String> formula, Question question) throws IOException {
            Muster<String> muster = Muster.of(formula);
            AtomicLong polls = new AtomicLong();
            Status end = question.ask(muster.cancelWhen(() -> polls.incrementAndGet() < 0));
            Status halfWay = question.ask(muster.cancelWhen(() -> polls.addAndGet(-2) < 0));
            System.out.println(name + " " + end + " " + halfWay + " " + question.ask(muster.timeout(Duration.ZERO)));
        }
    }
}
