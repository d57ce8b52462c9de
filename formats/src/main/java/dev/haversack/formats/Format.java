package dev.haversack.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** The layouts of problem files. */
public enum Format {
    /** OR-Library, with one instance or a count and many. */
    ORLIB,
    /** OR-Library's mknap2: constraints before items, capacities before weights, the optimum last. */
    MKNAP2,
    /** Glover and Kochenberger's instances with the weights row by row. */
    GK,
    /** Glover and Kochenberger's instances with the profit and weights item by item. */
    GK_ITEMS,
    /** MiniZinc data. */
    DZN,
    /** One constraint: the item count, the capacity, then profit and weight pairs. */
    PISINGER,
    /** Pisinger's files of many named instances. */
    PISINGER_CSV,
    /** kplib, which has the same numbers in the same order as {@link #PISINGER}. */
    KPLIB,
    /** One constraint: the item count, numbered items, then the capacity. */
    JOOKEN,
    /** A JSON object, or an array or sequence of them. */
    JSON,
    /** JSON Lines: one object a line, where a bad line does not spoil the others. */
    JSONL,
    /** MPS, free or fixed. */
    MPS,
    /** The LP format of CPLEX, Gurobi, HiGHS and others. */
    LP,
    /** A table with commas or semicolons. */
    CSV,
    /** A table with tabs. */
    TSV,
    /** An Excel workbook. */
    XLSX,
    /** Capacities and demands: OR-Library's mdmkp files with six instances a problem, or one instance alone. */
    MDMKP,
    /** Capacities, and groups of items of which exactly one each is taken. */
    MMKP,
    /** The model that Excel's Solver keeps in a workbook. */
    SOLVER;

    /**
     * {@return the format with a name such as {@code gk-items}, in any letter case}
     *
     * @param name the name
     * @throws IllegalArgumentException if there is none; the message lists the names
     */
    public static Format named(String name) {
        StringJoiner names = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.toString().equalsIgnoreCase(name)) {
                return format;
            }
            names.add(format.toString());
        }
        throw new IllegalArgumentException("there is no format '" + name + "'; the formats are " + names);
    }

    /**
     * {@return the format that a file's extension stands for, looking past {@code .gz}}
     *
     * @param fileName the file's name or path
     */
    public static Optional<Format> ofFileName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        if (name.endsWith(".gz")) {
            name = name.substring(0, name.length() - ".gz".length());
        }
        int dot = name.lastIndexOf('.');
        return Optional.ofNullable(
                switch (dot < 0 ? "" : name.substring(dot + 1)) {
                    case "txt", "dat", "orlib" -> ORLIB;
                    case "dzn" -> DZN;
                    case "kp" -> KPLIB;
                    case "json" -> JSON;
                    case "jsonl", "ndjson" -> JSONL;
                    case "mps" -> MPS;
                    case "lp" -> LP;
                    case "csv" -> CSV;
                    case "tsv", "tab" -> TSV;
                    case "xlsx", "xlsm" -> XLSX;
                    default -> null;
                });
    }

    /** {@return the name that {@link #named} takes} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
