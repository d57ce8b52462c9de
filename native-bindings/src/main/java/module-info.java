import org.jspecify.annotations.NullMarked;

/** Haversack's internal access to the HiGHS solver. */
@NullMarked
module dev.haversack.highs {
    requires static org.jspecify;
    requires dev.haversack.highs.library;

    exports dev.haversack.highs to
            dev.haversack,
            dev.haversack.cli;
}
