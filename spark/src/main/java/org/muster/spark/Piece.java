package org.muster.spark;

import java.io.IOException;
import java.io.OutputStream;
import org.muster.cli.FileAccess;

/** Work that a task does as it writes its file. So no answer is held in memory, however many MUSes it has. */
interface Piece {
    /** Writes the records, and returns the exit code that the command would have. */
    int write(FileAccess files, OutputStream out) throws IOException;
}
