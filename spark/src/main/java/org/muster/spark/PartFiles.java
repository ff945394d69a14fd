package org.muster.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntConsumer;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;

/**
 * Lets the pieces of a task write one file, and passes each exit code on. Hadoop's committer then keeps the file of
 * exactly one attempt that ran to its end.
 */
public final class PartFiles extends FileOutputFormat<Piece, IntConsumer> {
    @Override
    public RecordWriter<Piece, IntConsumer> getRecordWriter(TaskAttemptContext attempt) throws IOException {
        Path file = getDefaultWorkFile(attempt, ".jsonl");
        Rereading rereading = new Rereading(new Storage(attempt.getConfiguration()));
        OutputStream out = file.getFileSystem(attempt.getConfiguration()).create(file, false);
        return new RecordWriter<>() {
            @Override
            public void write(Piece piece, IntConsumer exit) throws IOException {
                int code = rereading.write(piece, out);
                Cancellation.failIfKilled();
                exit.accept(code);
            }

            @Override
            public void close(TaskAttemptContext unused) throws IOException {
                out.close();
            }
        };
    }
}
