package dev.haversack.cli.options;

import dev.haversack.Knapsack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that solving and checking share, so that a result is checked as it was solved. */
public final class ToleranceOption {
    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            converter = Values.Fraction.class,
            description =
                    "Widen the limits of every rule that holds fractions by this share, such as 1e-9 (default: exact).")
    private @Nullable Double share;

    static ToleranceOption of(String text) {
        ToleranceOption option = new ToleranceOption();
        option.share = new Values.Fraction().convert(text);
        return option;
    }

    public boolean isGiven() {
        return share != null;
    }

    public Knapsack applyTo(Knapsack problem) {
        return share == null || share == 0 ? problem : problem.withTolerance(share);
    }
}
