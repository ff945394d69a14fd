package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    private static Request parse(String line) {
        return Request.parse(List.of(line.split(" ", -1)));
    }

    @Test
    void theJobsOptionsMayStandAnywhere() {
        assertEquals(
                new Request(
                        Optional.of("local[2]"), "a=b", Optional.of(3), 5, List.of("estimate", "x", "--seed=1", "y")),
                parse("--master local[2] estimate --runs 5 x --output=a=b --seed=1 y --tasks 3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count x                                  | --output is missing
            count x --output                         | --output needs a value
            count x --output --tasks 2               | --output needs a value
            count x --output a --output b            | --output is given twice
            count x --output a --tasks 0             | --tasks must be
            count x --output a --runs 2              | --runs is for estimate
            count - --output a                       | no standard input
            count x --queries - --output a           | no standard input
            count --output a                         | FILE
            count x --output a --limit 0             | --limit
            count x --output a --no-such-flag        | --no-such-flag
            count x --output a --format text         | json
            verify x --output a                      | verify
            """)
    void badUsageIsRefusedBeforeSparkStarts(String line, String cause) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> parse(line)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
