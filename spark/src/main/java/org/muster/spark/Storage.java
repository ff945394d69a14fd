package org.muster.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.security.AccessControlException;
import org.muster.cli.FileAccess;

/** The files of any file system that Spark reads. */
record Storage(Configuration configuration) implements FileAccess {
    @Override
    public InputStream open(String name) throws IOException {
        Path path = new Path(name);
        FileSystem system = systemOf(path);
        try {
            return system.open(path);
        } catch (FileNotFoundException e) {
            if (!exists(name)) throw new FileNotFoundException("no such file");
            // Java reports every failure to open a local file in this way, even a lack of handles.
            boolean isForbidden = system instanceof RawLocalFileSystem local
                    && !local.pathToFile(path).canRead();
            throw isForbidden || status(name).isDirectory() ? e : new IOException(e.getMessage(), e);
        }
    }

    /** Whether a failure lies with the file or its name, so that it would come again. */
    static boolean blamesTheFile(Throwable failure) {
        return failure instanceof FileNotFoundException
                || failure instanceof ParentNotDirectoryException
                || failure instanceof AccessControlException
                || failure instanceof AccessDeniedException
                || failure instanceof ChecksumException
                || failure instanceof IllegalArgumentException;
    }

    boolean exists(String name) throws IOException {
        Path path = new Path(name);
        return systemOf(path).exists(path);
    }

    FileStatus status(String name) throws IOException {
        Path path = new Path(name);
        return systemOf(path).getFileStatus(path);
    }

    /**
     * The files that some names, folders and globs stand for, each once. An input that stands for none is kept, so
     * that it gets its record too.
     */
    List<String> expand(List<String> inputs) throws IOException {
        SortedSet<String> names = new TreeSet<>();
        for (String input : inputs) {
            Path path = new Path(input);
            SortedSet<String> found = filesAt(path);
            if (found.isEmpty()) found.add(nameOf(systemOf(path).makeQualified(path)));
            names.addAll(found);
        }
        return List.copyOf(names);
    }

    private SortedSet<String> filesAt(Path path) throws IOException {
        FileSystem system = systemOf(path);
        FileStatus[] matches = system.exists(path)
                ? new FileStatus[] {system.getFileStatus(path)}
                : system.globStatus(path, Storage::isShown);
        Deque<FileStatus> pending = new ArrayDeque<>(matches == null ? List.of() : List.of(matches));
        SortedSet<String> names = new TreeSet<>();
        while (!pending.isEmpty()) {
            FileStatus next = pending.pop();
            if (next.isDirectory()) pending.addAll(List.of(system.listStatus(next.getPath(), Storage::isShown)));
            else names.add(nameOf(next.getPath()));
        }
        return names;
    }

    /** Spark's own rule, which passes over its markers and checksums. */
    static boolean isShown(Path path) {
        return !path.getName().startsWith(".") && !path.getName().startsWith("_");
    }

    /** A name that means the same on every machine of the cluster: absolute, and plain on the default file system. */
    private String nameOf(Path qualified) throws IOException {
        Path plain = Path.getPathWithoutSchemeAndAuthority(qualified);
        return (systemOf(plain).makeQualified(plain).equals(qualified) ? plain : qualified).toString();
    }

    /** The layer that keeps checksums of local files cannot open a name with a colon. */
    private FileSystem systemOf(Path path) throws IOException {
        FileSystem system = path.getFileSystem(configuration);
        return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
    }
}
