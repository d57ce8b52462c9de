package dev.haversack.formats.benchmark;

import dev.haversack.formats.Format;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layouts of bare numbers that give more than capacities. Opening one reads all of the file. */
enum RuleLayout {
    MDMKP_MANY(Format.MDMKP),
    MDMKP_ONE(Format.MDMKP),
    MMKP_NUMBERED(Format.MMKP),
    MMKP_SIZED(Format.MMKP);

    final Format format;

    RuleLayout(Format format) {
        this.format = format;
    }

    /** The first line tells the two layouts of a format apart. */
    static RuleLayout of(Format format, Preamble opening) {
        boolean three = opening.first().size() == 3;
        if (format == Format.MDMKP) {
            return three ? MDMKP_ONE : MDMKP_MANY;
        }
        return three ? MMKP_NUMBERED : MMKP_SIZED;
    }

    /** The layout that a file's first lines suggest. One multidemand instance starts just as one of OR-Library does. */
    static @Nullable RuleLayout suggestedBy(Preamble opening) {
        if (opening.startsWithWord()) {
            return null;
        }
        if (opening.first().size() == 1 && opening.second().size() == 2) {
            return MDMKP_MANY;
        }
        return opening.startsGroups() ? of(Format.MMKP, opening) : null;
    }

    ProblemReader open(Tokens tokens) {
        return switch (this) {
            case MDMKP_MANY -> new MdmkpReader(tokens);
            case MDMKP_ONE -> ProblemReader.of(List.of(MdmkpReader.readAlone(tokens)));
            case MMKP_NUMBERED, MMKP_SIZED -> ProblemReader.of(List.of(MmkpReader.read(tokens, this == MMKP_NUMBERED)));
        };
    }
}
