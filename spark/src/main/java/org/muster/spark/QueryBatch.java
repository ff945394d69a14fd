package org.muster.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.muster.cli.Embedded;
import org.muster.cli.FileAccess;
import scala.Tuple2;

/** Many queries on one model. The driver reads the model, and each task prepares it once for its share of the lines. */
final class QueryBatch {
    /** A task holds its lines in memory. */
    private static final long MOST_BYTES_FOR_EACH_TASK = 4 << 20;

    /** The model and its imports, by name. */
    private record Sources(Map<String, byte[]> contents) implements FileAccess, Serializable {
        @Override
        public InputStream open(String name) throws IOException {
            byte[] bytes = contents.get(name);
            if (bytes == null) throw new IOException("no such file");
            return new ByteArrayInputStream(bytes);
        }

        FileAccess recording(FileAccess files) {
            return name -> {
                try (InputStream in = files.open(name)) {
                    contents.put(name, in.readAllBytes());
                }
                return open(name);
            };
        }
    }

    private QueryBatch() {}

    static JavaRDD<Piece> pieces(JavaSparkContext spark, List<String> words, String model, String queries, int tasks)
            throws IOException {
        Storage storage = new Storage(spark.hadoopConfiguration());
        JavaRDD<String> lines = lines(spark, storage, queries, tasks);

        // Loading it here shows which files it imports, and gives a bad model one record instead of one for each task.
        Sources sources = new Sources(new ConcurrentHashMap<>());
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        Piece loading = (files, out) ->
                Embedded.parse(words).runQueries(model, sources.recording(files), List.of(), 1, out, () -> false);
        int code = new Rereading(storage).write(loading, records);
        if (code != 0) {
            return spark.parallelize(List.of(records.toByteArray()), 1).map(failure -> (unused, out) -> {
                out.write(failure);
                return code;
            });
        }
        Broadcast<byte[]> shared = spark.broadcast(Parcel.pack(sources));
        return lines.zipWithIndex()
                .mapPartitions(share -> answers(words, model, Parcel.unpack(shared.value(), Sources.class), share));
    }

    private static JavaRDD<String> lines(JavaSparkContext spark, Storage storage, String name, int tasks)
            throws IOException {
        Request.require(storage.exists(name), name + ": no such file");
        FileStatus file = storage.status(name);
        Request.require(file.isFile(), name + ": this is a folder, not a file");
        // Hadoop would skip the first kind of name, and read the second as a list or a glob.
        Request.require(
                Storage.isShown(file.getPath()) && !name.matches(".*[,*?{\\[].*"),
                name + ": Spark cannot read queries from a file of this name");
        return spark.textFile(name, (int) Math.max(tasks, file.getLen() / MOST_BYTES_FOR_EACH_TASK));
    }

    private static Iterator<Piece> answers(
            List<String> words, String model, Sources sources, Iterator<Tuple2<String, Long>> share) {
        if (!share.hasNext()) return Collections.emptyIterator();
        Tuple2<String, Long> first = share.next();
        List<String> lines = new ArrayList<>(List.of(first._1()));
        share.forEachRemaining(line -> lines.add(line._1()));
        Piece piece = (unused, out) ->
                Embedded.parse(words).runQueries(model, sources, lines, first._2() + 1, out, Cancellation.ofTask());
        return List.of(piece).iterator();
    }
}
