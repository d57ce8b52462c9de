package dev.haversack.search.population;

import dev.haversack.search.Population;
import dev.haversack.search.Search;

/** Steps 2 to 4 of the published algorithm. A generation allocates nothing unless it improves the incumbent. */
public final class Evolution {
    private final Search search;
    private final Breeder breeder;
    private final Population population;
    private final int size;

    public Evolution(Search search, int size) {
        this(search, new Population(size, search.problem.items), size);
    }

    Evolution(Search search, Population population, int size) {
        this.search = search;
        this.breeder = new Breeder(search.problem);
        this.population = population;
        this.size = size;
    }

    /** Perturbations of the LP solution. */
    public void firstGeneration(double sigma) {
        float[] relaxed = new float[search.problem.items];
        for (int item = 0; item < relaxed.length; item++) {
            relaxed[item] = (float) search.lp.values[item];
        }
        boolean running = true;
        for (int children = 0; children < size && running; children++) {
            running = breed(relaxed, sigma);
        }
    }

    /** Takes in the incumbent, then makes perturbations of members, the more profitable ones more often. */
    public void nextGeneration(double sigma) {
        search.adoptIncumbent(population);
        boolean running = true;
        for (int children = 0; children < size && running; children++) {
            running = breed(population.pick(search.random), sigma);
        }
    }

    private boolean breed(float[] parent, double sigma) {
        long profit = breeder.breed(parent, sigma, search.random.nextLong());
        population.admit(breeder.child, profit);
        if (profit > search.cutoff()) {
            search.offer(breeder.taken);
        }
        return search.pace.spend(breeder.work());
    }
}
