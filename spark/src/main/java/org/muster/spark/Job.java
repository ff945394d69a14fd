package org.muster.spark;

import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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

    /** Enough to even out the load. More would each pay for a file of output, and for preparing a model. */
    private static final int TASKS_FOR_EACH_CORE = 8;

    /** A cluster may report only those cores that have joined so far. This is Spark's own default for a shuffle. */
    private static final int LEAST_TASKS_ON_A_CLUSTER = 200;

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
                    spark, words, files.get(0), command.queries().get(), tasks());
        }
        if (Request.pools(command))
            return PooledEstimate.pieces(
                    spark, spread(PooledEstimate.runs(files, request.runs()), PooledEstimate.Run.class), words);
        return spread(files, String.class)
                .map(file -> (access, out) -> Embedded.parse(words).run(file, access, out, Cancellation.ofTask()));
    }

    private int tasks() {
        int least = spark.isLocal() ? 1 : LEAST_TASKS_ON_A_CLUSTER;
        return request.tasks().orElse(Math.max(least, TASKS_FOR_EACH_CORE * spark.defaultParallelism()));
    }

    /** Deals the items out in turn, since neighbours tend to be equally hard. */
    private <T> JavaRDD<T> spread(List<T> items, Class<T> type) {
        int tasks = Math.min(items.size(), tasks());
        List<byte[]> shares = IntStream.range(0, tasks)
                .mapToObj(task -> Parcel.pack(IntStream.iterate(task, i -> i < items.size(), i -> i + tasks)
                        .mapToObj(items::get)
                        .toArray()))
                .toList();
        return spark.parallelize(shares, tasks)
                .flatMap(share -> List.of(Parcel.unpack(share, Object[].class)).iterator())
                .map(item -> type.cast(item));
    }
}
