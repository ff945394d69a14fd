package org.muster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.read.Readers;
import org.muster.formula.rules.ReadOptions;
import org.muster.solver.InputException;

/**
 * Reads as {@link Formula#read} does, with options for files that it refuses. Immutable: each option gives a new reader.
 *
 * @see Formula#reader
 */
public final class FormulaReader {
    private final ReadOptions options;

    FormulaReader(ReadOptions options) {
        this.options = options;
    }

    /**
     * Lets a whole number that lacks a lower bound go down to minus this, and one that lacks an upper bound up to this.
     * {@link Formula#notes} then says so, since a conflict may rest on that bound.
     *
     * @throws IllegalArgumentException unless it is from 0 to 10^18
     */
    public FormulaReader bound(long magnitude) {
        if (magnitude < 0 || magnitude > IntegerVariable.GREATEST_BOUND) {
            throw new IllegalArgumentException("the bound must be from 0 to 10^18, but is " + magnitude);
        }
        return new FormulaReader(new ReadOptions(OptionalLong.of(magnitude), options.skipUnsupported()));
    }

    /**
     * Leaves out each soft rule that uses what is not supported, such as a continuous variable, and lists it in {@link
     * Formula#skipped}. Every conflict that is then found is one of the whole file, and so is every dead feature. All
     * other answers speak only of the rules that were read.
     */
    public FormulaReader skipUnsupported() {
        return new FormulaReader(new ReadOptions(options.bound(), true));
    }

    /** As {@link Formula#read(InputStream, String)}. */
    public Formula<Integer> read(InputStream in, String fileName) throws IOException {
        return read(in, fileName, path -> {
            throw new IOException("a model that is read from a stream has no folder");
        });
    }

    /** As {@link Formula#read(InputStream, String, Formula.Imports)}. */
    public Formula<Integer> read(InputStream in, String fileName, Formula.Imports imports) throws IOException {
        try {
            return Formula.of(Readers.read(in, fileName, imports::open, options));
        } catch (InputException e) {
            throw new FormulaException(e);
        }
    }

    /** As {@link Formula#read(Path)}. */
    public Formula<Integer> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), Formula.Imports.beside(file));
        }
    }
}
