package dev.haversack;

import dev.haversack.search.Settings;

/** The settings of {@link Algorithm#HH}. Immutable: each {@code with} method returns a changed copy. */
public final class HhParameters {
    private static final HhParameters PUBLISHED = new HhParameters(1000, 10, 0.1, 0.01, 25, 10);

    private final Settings.Hh values;

    private HhParameters(int population, int generations, double start, double end, int blpSize, int blpCount) {
        Inputs.require(population >= 1, "the population", population, "at least 1");
        Inputs.require(generations >= 1, "the number of generations", generations, "at least 1");
        Inputs.require(start > 0 && start <= 100, "the first sigma", start, "above 0 and at most 100");
        Inputs.require(end > 0 && end <= 100, "the last sigma", end, "above 0 and at most 100");
        Inputs.require(blpSize >= 1, "the sub-BLP size", blpSize, "at least 1");
        Inputs.require(blpCount >= 0, "the number of sub-BLPs", blpCount, "at least 0");
        values = new Settings.Hh(population, generations, start, end, blpSize, blpCount);
    }

    /** {@return the published settings: S = 1000, G = 10, σ from 0.1 to 0.01, K = 25, C = 10} */
    public static HhParameters published() {
        return PUBLISHED;
    }

    /**
     * {@return a copy with another S}
     *
     * @param population members of each island's population, and children in each generation
     */
    public HhParameters withPopulation(int population) {
        return new HhParameters(population, generations(), sigmaStart(), sigmaEnd(), blpSize(), blpCount());
    }

    /**
     * {@return a copy with another G}
     *
     * @param generations generations, the first included
     */
    public HhParameters withGenerations(int generations) {
        return new HhParameters(population(), generations, sigmaStart(), sigmaEnd(), blpSize(), blpCount());
    }

    /**
     * {@return a copy with other standard deviations of the perturbation}
     *
     * @param start σ in the first generation
     * @param end σ in the last generation
     */
    public HhParameters withSigmas(double start, double end) {
        return new HhParameters(population(), generations(), start, end, blpSize(), blpCount());
    }

    /**
     * {@return a copy with another K}
     *
     * @param blpSize a sub-BLP frees this many items that are in the best solution and this many that are not
     */
    public HhParameters withBlpSize(int blpSize) {
        return new HhParameters(population(), generations(), sigmaStart(), sigmaEnd(), blpSize, blpCount());
    }

    /**
     * {@return a copy with another C}
     *
     * @param blpCount sub-BLPs that each island solves after its last generation
     */
    public HhParameters withBlpCount(int blpCount) {
        return new HhParameters(population(), generations(), sigmaStart(), sigmaEnd(), blpSize(), blpCount);
    }

    /** {@return S, the size of the population} */
    public int population() {
        return values.population();
    }

    /** {@return G, the number of generations} */
    public int generations() {
        return values.generations();
    }

    /** {@return σ in the first generation} */
    public double sigmaStart() {
        return values.sigmaStart();
    }

    /** {@return σ in the last generation} */
    public double sigmaEnd() {
        return values.sigmaEnd();
    }

    /** {@return K, half the number of items in a sub-BLP} */
    public int blpSize() {
        return values.blpSize();
    }

    /** {@return C, the number of sub-BLPs} */
    public int blpCount() {
        return values.blpCount();
    }

    Settings.Hh values() {
        return values;
    }
}
