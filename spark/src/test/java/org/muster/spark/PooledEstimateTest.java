package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.Estimate;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Result;
import org.muster.spark.PooledEstimate.Failed;
import org.muster.spark.PooledEstimate.Finished;
import org.muster.spark.PooledEstimate.Outcome;
import org.muster.spark.PooledEstimate.Run;

class PooledEstimateTest {
    private static Finished run(int number, long limit) throws IOException {
        Result<Estimate> result = Muster.of(Formula.read(Path.of("src-test-data/formulas/sr-30.cnf")))
                .seed(number)
                .limit(limit)
                .estimate();
        return new Finished(new Run("f", number), result.value(), result.status(), new byte[0]);
    }

    private static ObjectNode firstRecord(int code, Outcome... outcomes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertEquals(code, PooledEstimate.write("f", List.of(outcomes), out));
        return Records.parse(
                out.toString(StandardCharsets.UTF_8).lines().findFirst().orElseThrow());
    }

    @Test
    void theRunsArePooledAsByTheLibraryInAnyOrder() throws IOException {
        Finished first = run(0, 10);
        Finished second = run(1, 2000);
        Estimate pooled =
                Estimate.pool(Stream.of(first, second).map(Finished::estimate).toList());
        assertFalse(pooled.isExact());
        ObjectNode record = firstRecord(0, first, second);
        assertEquals(pooled.atLeast(), record.get("atLeast").bigIntegerValue());
        assertEquals(record, firstRecord(0, second, first));
    }

    @Test
    void oneFailedRunFailsTheFile() throws IOException {
        ObjectNode record = firstRecord(Job.BAD_INPUT, run(0, 10), new Failed(new Run("f", 1), "unreadable"));
        assertEquals("unreadable", record.get("cause").asText());
    }
}
