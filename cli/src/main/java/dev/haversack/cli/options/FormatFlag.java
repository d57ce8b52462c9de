package dev.haversack.cli.options;

import dev.haversack.formats.Format;
import dev.haversack.formats.ProblemReader;
import java.util.Optional;

/** A flag that only some formats have a use for. */
enum FormatFlag {
    PROFIT("--profit", "tables"),
    MINIMISE("--minimise", "tables"),
    THEN_MAXIMISE("--then-maximise", "tables"),
    THEN_MINIMISE("--then-minimise", "tables"),
    NAME("--name", "tables"),
    QUANTITY("--quantity", "tables"),
    MUST("--must", "tables (--rule 'take NAME' is for every format)"),
    REQUIRES("--requires", "tables"),
    EXCLUDES("--excludes", "tables"),
    IGNORE("--ignore", "tables"),
    CAPACITIES("--capacities", "tables (--capacity is for every format)"),
    DECIMAL_MARK("--decimal-mark", "tables"),
    SHEET("--sheet", ".xlsx workbooks"),
    ENCODING("--encoding", "text");

    private final String flag;
    private final String use;

    FormatFlag(String flag, String use) {
        this.flag = flag;
        this.use = use;
    }

    /** The format is empty for a file of bare numbers. */
    boolean appliesTo(ProblemReader reader) {
        Optional<Format> format = reader.format();
        boolean isWorkbook = format.isPresent() && (format.get() == Format.XLSX || format.get() == Format.SOLVER);
        return switch (this) {
            case PROFIT,
                    MINIMISE,
                    THEN_MAXIMISE,
                    THEN_MINIMISE,
                    NAME,
                    QUANTITY,
                    MUST,
                    REQUIRES,
                    EXCLUDES,
                    IGNORE,
                    CAPACITIES,
                    DECIMAL_MARK -> reader.isTable();
            case SHEET -> isWorkbook;
            case ENCODING -> !isWorkbook;
        };
    }

    /** Why it has no effect on a file. */
    String misfit(String file, Optional<Format> format) {
        return flag + " is only for " + use + ", but " + file + " is read as "
                + format.map(Format::toString).orElse("a file of bare numbers");
    }

    String misfitForAll() {
        return flag + " is only for " + use + ", and applies to none of the files";
    }
}
