package org.muster.spark;

import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.muster.cli.Embedded;
import scala.Tuple2;

/** Divides a request into pieces, by file, by query or by run, and saves their records. */
final class Job {
    /** The command's exit code for an answer that was cut short. Any other but 0 comes with an error record. */
    static final int CUT_SHORT = 3;

    static final int BAD_INPUT = 2;

    /** Answers differ widely in cost, so each gets a task of its own, until there are too many files of output. */
    private static final int MOST_DEFAULT_TASKS = 1000;

    private final JavaSparkContext spark;
    private final Request request;
    private final Storage storage;

    Job(JavaSparkContext spark, Request request) {
        this.spark = spark;
        this.request = request;
        storage = new Storage(spark.hadoopConfiguration());
    }

    /** Returns a line that says how it went. Refuses bad usage with an {@link IllegalArgumentException}. */
    String run() throws IOException {
        Request.require(!storage.exists(request.output()), request.output() + " exists, and is never overwritten");
        LongAccumulator failed = spark.sc().longAccumulator();
        LongAccumulator cutShort = spark.sc().longAccumulator();
        pieces().mapToPair(piece -> new Tuple2<Piece, IntConsumer>(piece, code -> {
                    if (code != 0) (code == CUT_SHORT ? cutShort : failed).add(1);
                }))
                .saveAsNewAPIHadoopFile(request.output(), Piece.class, IntConsumer.class, PartFiles.class);
        return "wrote " + request.output()
                + (failed.isZero() ? "" : "; some records are errors")
                + (cutShort.isZero() ? "" : "; some answers were cut short");
    }

    private JavaRDD<Piece> pieces() throws IOException {
        List<String> words = request.words();
        Embedded command = Embedded.parse(words);
        List<String> files = storage.expand(command.files());
        if (command.queries().isPresent()) {
            Request.require(files.size() == 1, "--queries takes one model, not " + files.size());
            return QueryBatch.pieces(
                    spark, request, files.get(0), command.queries().get());
        }
        if (Request.pools(command))
            return PooledEstimate.pieces(spark, spread(PooledEstimate.runs(files, request.runs())), words);
        return spread(files)
                .map(file -> (storage, out) -> Embedded.parse(words).run(file, storage, out, Cancellation.ofTask()));
    }

    private <T> JavaRDD<T> spread(List<T> items) {
        return spark.parallelize(items, Math.min(items.size(), request.tasks().orElse(MOST_DEFAULT_TASKS)));
    }
}
