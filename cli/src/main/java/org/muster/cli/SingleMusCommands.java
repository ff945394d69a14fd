package org.muster.cli;

import java.util.List;
import java.util.Optional;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Printer;
import org.muster.cli.print.TextPrinter;

/** The commands that print one MUS. Each returns its exit code. */
final class SingleMusCommands {
    private final Question question;
    private final Call call;
    private final Printer printer;

    SingleMusCommands(Question question) {
        this.question = question;
        call = question.call;
        printer = question.printer;
    }

    int one() {
        return one(question.conflict());
    }

    int one(Result<Optional<List<Integer>>> found) {
        Optional<CertificateFiles> certificate = call.arguments.certificate();
        if (certificate.isPresent()
                && found.status() == Status.COMPLETE
                && found.value().isPresent()) return certified(found, certificate.get());
        if (certificate.isPresent()) call.note("there is no MUS to certify, so nothing is written");
        if (found.status().isComplete() || found.value().isEmpty()) return single("Conflict", found);
        call.clearProgress(true);
        printer.set(Printer.Kind.CORE, found.value().get(), question.detail());
        return question.conclude(
                found, 1, (call.inWords() ? "the set" : "the K line") + " is unsatisfiable, but may not be minimal");
    }

    private int certified(Result<Optional<List<Integer>>> found, CertificateFiles certificate) {
        List<Integer> mus = found.value().orElseThrow();
        printOnlyMus("Conflict", mus);
        Status status = certificate.write(question.muster(), mus);
        call.clearProgress(true);
        if (status.isComplete()) printer.remark("The certificate is " + Phrases.listed(certificate.names()) + ".");
        return question.conclude(status, 1, "there is no certificate", found.statistics());
    }

    int smallest() {
        Result<Optional<List<Integer>>> mus = question.muster().smallest();
        if (mus.status().isComplete() || mus.value().isEmpty()) return single("Smallest conflict", mus);
        int least = mus.lowerBound().orElse(0);
        int most = mus.value().get().size();
        printOnlyMus("Smallest conflict so far", mus.value().get());
        printer.bounds(least, most);
        return question.conclude(mus, 2, "there may be a smaller MUS; the least size is from " + least + " to " + most);
    }

    private int single(String title, Result<Optional<List<Integer>>> mus) {
        mus.value().ifPresent(ids -> printOnlyMus(title, ids));
        return question.conclude(mus, mus.value().isPresent() ? 1 : 0, "no MUS was found");
    }

    private void printOnlyMus(String title, List<Integer> ids) {
        call.clearProgress(true);
        printer.conflict(title, ids, question.detailOfMus(ids, true));
        if (ids.isEmpty() && !call.inWords()) call.note(Question.HARD_CLAUSES_FAIL);
    }

    int competition() {
        Result<Optional<List<Integer>>> mus = question.muster().one();
        call.clearProgress(true);
        boolean satisfiable = mus.status() == Status.SATISFIABLE;
        call.out.line(satisfiable ? "s SATISFIABLE" : mus.status().isComplete() ? "s UNSATISFIABLE" : "s UNKNOWN");
        mus.value().ifPresent(ids -> call.out.line("v" + TextPrinter.spaced(ids) + " 0"));
        int code = call.conclude(mus.status(), "no MUS was found", mus.statistics());
        return code != Exit.DONE ? code : satisfiable ? Exit.SATISFIABLE : Exit.UNSATISFIABLE;
    }
}
