package dev.haversack.cli.options;

import dev.haversack.HhParameters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The parameters of the published algorithm. */
final class HhOptions {
    @Option(names = "--population", paramLabel = "S", description = "Members of each population (default: 1000).")
    private @Nullable Integer population;

    @Option(names = "--generations", paramLabel = "G", description = "Generations (default: 10).")
    private @Nullable Integer generations;

    @Option(names = "--sigma-start", paramLabel = "X", description = "Perturbation in the first (default: 0.1).")
    private @Nullable Double sigmaStart;

    @Option(names = "--sigma-end", paramLabel = "X", description = "Perturbation in the last (default: 0.01).")
    private @Nullable Double sigmaEnd;

    @Option(
            names = "--blp-size",
            paramLabel = "K",
            description = "A sub-BLP frees K chosen items and K others (default: 25).")
    private @Nullable Integer blpSize;

    @Option(names = "--blp-count", paramLabel = "C", description = "Sub-BLPs to solve (default: 10).")
    private @Nullable Integer blpCount;

    HhParameters parameters() {
        HhParameters published = HhParameters.published();
        return published
                .withPopulation(Objects.requireNonNullElse(population, published.population()))
                .withGenerations(Objects.requireNonNullElse(generations, published.generations()))
                .withSigmas(
                        Objects.requireNonNullElse(sigmaStart, published.sigmaStart()),
                        Objects.requireNonNullElse(sigmaEnd, published.sigmaEnd()))
                .withBlpSize(Objects.requireNonNullElse(blpSize, published.blpSize()))
                .withBlpCount(Objects.requireNonNullElse(blpCount, published.blpCount()));
    }
}
