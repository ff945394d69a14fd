package org.muster.cli;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.muster.Muster;
import org.muster.Result;
import org.muster.Status;
import org.muster.Verdict;

/** The folder of a certificate. It gets a whole one or none, and nothing in it is overwritten. */
final class CertificateFiles {
    private static final List<String> NAMES =
            List.of("conflict.cnf", "conflict.drat", "conflict.opb", "factors", "witnesses");

    private final File folder;
    private final List<File> written = new ArrayList<>();

    /** The certificate could not be written. */
    static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        WriteFailure(File folder, IOException cause) {
            super("cannot write the certificate in " + folder + ": " + cause.getMessage(), cause);
        }
    }

    /** Refuses a folder that will not do, before any search. */
    CertificateFiles(String name) {
        if (name.isEmpty()) throw new Refusal("--certificate needs the name of a folder");
        folder = new File(name);
        File existing = folder;
        while (existing != null && !existing.exists()) existing = existing.getParentFile();
        if (existing != null && !existing.isDirectory())
            throw new Refusal("--certificate: " + existing + " is no folder");
        if (existing != null && !existing.canWrite())
            throw new Refusal("--certificate: no permission to write in " + existing);
        for (String file : NAMES) {
            if (new File(folder, file).exists())
                throw new Refusal(
                        "--certificate: " + new File(folder, file) + " exists; remove it, or name another folder");
        }
    }

    /** Returns a complete status, or why there is no certificate. */
    Status write(Muster<Integer> muster, List<Integer> mus) {
        boolean isWhole = false;
        try {
            Result<Verdict> verdict = muster.certify(mus, this::create);
            isWhole = verdict.value() == Verdict.MUS;
            if (!isWhole && !verdict.status().isCutShort())
                throw new IllegalStateException("the set " + mus + " is no MUS, but " + verdict.value());
            return isWhole ? Status.COMPLETE : verdict.status();
        } catch (IOException e) {
            throw new WriteFailure(folder, e);
        } finally {
            if (!isWhole) written.removeIf(File::delete);
        }
    }

    private BufferedWriter create(String name) throws IOException {
        if (!folder.mkdirs() && !folder.isDirectory()) throw new IOException("the folder cannot be made");
        File file = new File(folder, name);
        if (!file.createNewFile()) throw new IOException(name + " exists");
        written.add(file);
        return new BufferedWriter(new FileWriter(file, StandardCharsets.UTF_8));
    }

    /** Of what was written. */
    List<String> names() {
        return written.stream().map(File::toString).toList();
    }
}
