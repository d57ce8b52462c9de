package dev.haversack.heuristic.hh;

import dev.haversack.search.OperatorContext;
import dev.haversack.search.Population;

/** Steps 2 to 4 of the published algorithm. A generation allocates nothing unless it improves the incumbent. */
public final class Evolution {
    private final OperatorContext context;
    private final Breeder breeder;
    private final Population population;
    private final int size;

    public Evolution(OperatorContext context, int size) {
        this(context, new Population(size, context.problem.items), size);
    }

    Evolution(OperatorContext context, Population population, int size) {
        this.context = context;
        this.breeder = new Breeder(context.problem);
        this.population = population;
        this.size = size;
    }

    /** Perturbations of the LP solution. */
    public void firstGeneration(double sigma) {
        float[] relaxed = new float[context.problem.items];
        for (int item = 0; item < relaxed.length; item++) {
            relaxed[item] = (float) context.lp.values[item];
        }
        boolean running = true;
        for (int children = 0; children < size && running; children++) {
            running = breed(relaxed, sigma);
        }
    }

    /** Takes in the incumbent, then makes perturbations of members, the more profitable ones more often. */
    public void nextGeneration(double sigma) {
        context.adoptIncumbent(population);
        boolean running = true;
        for (int children = 0; children < size && running; children++) {
            running = breed(population.pick(context.random), sigma);
        }
    }

    private boolean breed(float[] parent, double sigma) {
        long profit = breeder.breed(parent, sigma, context.random.nextLong());
        population.admit(breeder.child, profit);
        if (profit > context.cutoff()) {
            context.offer(breeder.taken);
        }
        return context.clock.spend(breeder.work());
    }
}
