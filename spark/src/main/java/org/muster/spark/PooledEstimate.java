package org.muster.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.muster.Estimate;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.Embedded;
import org.muster.cli.FileAccess;
import scala.Tuple2;

/** Independent runs of {@code estimate} on each file, pooled into one record. */
final class PooledEstimate {
    record Run(String file, int number) implements Serializable {}

    sealed interface Outcome extends Serializable {
        Run run();
    }

    record Finished(Run run, Estimate estimate, Status status, byte[] notes) implements Outcome {}

    record Failed(Run run, String cause) implements Outcome {}

    private PooledEstimate() {}

    static List<Run> runs(List<String> files, int count) {
        return files.stream()
                .flatMap(file -> IntStream.range(0, count).mapToObj(number -> new Run(file, number)))
                .toList();
    }

    static JavaRDD<Piece> pieces(JavaSparkContext spark, JavaRDD<Run> runs, List<String> words) {
        Broadcast<SerializableConfiguration> hadoop =
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
        return runs.mapToPair(run -> new Tuple2<>(
                        run.file(),
                        parcelOf(run, words, new Storage(hadoop.value().value()))))
                .groupByKey(1)
                .map(group -> {
                    List<Outcome> outcomes = new ArrayList<>();
                    for (byte[] parcel : group._2()) outcomes.add(Parcel.unpack(parcel, Outcome.class));
                    return (unused, out) -> write(group._1(), outcomes, out);
                });
    }

    private static byte[] parcelOf(Run run, List<String> words, Storage storage) throws IOException {
        ByteArrayOutputStream parcel = new ByteArrayOutputStream();
        Piece piece = (files, out) -> {
            out.write(Parcel.pack(perform(run, words, files)));
            return 0;
        };
        new Rereading(storage).write(piece, parcel);
        return parcel.toByteArray();
    }

    private static Outcome perform(Run run, List<String> words, FileAccess files) {
        ByteArrayOutputStream notes = new ByteArrayOutputStream();
        Outcome outcome;
        try {
            Result<Estimate> result =
                    Embedded.parse(words).estimate(run.file(), files, run.number(), notes, Cancellation.ofTask());
            outcome = new Finished(run, result.value(), result.status(), notes.toByteArray());
        } catch (IllegalArgumentException e) {
            outcome = new Failed(run, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            outcome = new Failed(run, e.toString());
        }
        Cancellation.failIfKilled();
        return outcome;
    }

    static int write(String file, Iterable<Outcome> outcomes, OutputStream out) throws IOException {
        List<Finished> runs;
        Estimate pooled;
        try {
            runs = allFinished(outcomes);
            pooled = Estimate.pool(runs.stream().map(Finished::estimate).toList());
        } catch (IllegalArgumentException e) {
            Embedded.printError(file, String.valueOf(e.getMessage()), out);
            return Job.BAD_INPUT;
        }
        Status status = runs.stream()
                .filter(run -> pooled.isExact()
                        ? run.estimate().isExact()
                        : run.status().isCutShort())
                .findFirst()
                .orElse(runs.get(0))
                .status();
        out.write(runs.get(0).notes());
        Embedded.print(file, pooled, status, out);
        return status.isCutShort() ? Job.CUT_SHORT : 0;
    }

    /** The proof of the lower bound needs every run, so one that failed fails the file. */
    private static List<Finished> allFinished(Iterable<Outcome> outcomes) {
        List<Finished> runs = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Failed failed) throw new IllegalArgumentException(failed.cause());
            runs.add((Finished) outcome);
        }
        // They arrive in any order, which must not show in the last digits.
        runs.sort(Comparator.comparingInt(finished -> finished.run().number()));
        return runs;
    }
}
