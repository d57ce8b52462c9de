package dev.haversack.formats.benchmark;

import dev.haversack.formats.Format;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Tokens;
import java.util.List;

/** The orders in which a file of bare numbers can give a problem. */
enum Layout {
    ORLIB_ONE(Format.ORLIB),
    ORLIB_MANY(Format.ORLIB),
    MKNAP2(Format.MKNAP2),
    GK_WITH_BEST(Format.GK),
    GK_ROWS(Format.GK),
    GK_ITEMS(Format.GK_ITEMS),
    PAIRS(Format.PISINGER),
    JOOKEN(Format.JOOKEN);

    final Format format;

    Layout(Format format) {
        this.format = format;
    }

    ProblemReader open(Tokens tokens) {
        if ((format == Format.GK || format == Format.GK_ITEMS) && !tokens.hasNumber()) {
            tokens.word("the name");
        }
        return switch (this) {
            case ORLIB_MANY -> new OrLibraryReader(tokens);
            case ORLIB_ONE, GK_WITH_BEST -> only(OrLibraryReader.readInstance(tokens));
            case MKNAP2 -> only(Mknap2Reader.readInstance(tokens));
            case GK_ROWS, GK_ITEMS -> only(readGloverKochenberger(tokens));
            case PAIRS -> only(readPairs(tokens));
            case JOOKEN -> only(readJooken(tokens));
        };
    }

    private static ProblemReader only(Instance instance) {
        return ProblemReader.of(List.of(instance.finishFile()));
    }

    private Instance readGloverKochenberger(Tokens tokens) {
        Instance instance = new Instance(tokens);
        int items = instance.readItemCount();
        instance.readConstraintCount();
        tokens.endBlock();
        if (this == GK_ROWS) {
            instance.readProfits();
            instance.readWeightRows();
        } else {
            for (int item = 0; item < items; item++) {
                instance.readItem();
            }
        }
        instance.readCapacities();
        return instance;
    }

    private static Instance readPairs(Tokens tokens) {
        Instance instance = new Instance(tokens);
        int items = instance.readItemCount();
        instance.readCapacities();
        for (int item = 0; item < items; item++) {
            instance.readItem();
        }
        // Pisinger's files end with an optimal selection, which the search must not see.
        if (tokens.hasNext()) {
            for (int item = 0; item < items; item++) {
                tokens.count("after the " + items + " items, entry " + item + " of the stated solution", 1);
            }
        }
        return instance;
    }

    private static Instance readJooken(Tokens tokens) {
        Instance instance = new Instance(tokens);
        int items = instance.readItemCount();
        tokens.endBlock();
        int firstId = 0;
        for (int item = 0; item < items; item++) {
            int id = tokens.count("the id of an item", SizeLimits.ITEMS);
            firstId = item == 0 && id == 1 ? 1 : firstId;
            if (id != firstId + item) {
                throw tokens.error("expected the item id " + (firstId + item) + ", but found " + id);
            }
            instance.readItem();
        }
        instance.readCapacities();
        return instance;
    }
}
