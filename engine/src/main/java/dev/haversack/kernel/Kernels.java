package dev.haversack.kernel;

/**
 * The hot loops. Each has a plain and a Vector API version with equal results, so a solve may change from one to the
 * other at any moment, and a repeatable run does not depend on which it got.
 */
public final class Kernels {
    public static final KernelChoice<PopulationKernel> POPULATION =
            new KernelChoice<>(PopulationKernel.class, new PlainPopulationKernel());
    public static final KernelChoice<JoinKernel> JOIN = new KernelChoice<>(JoinKernel.class, new PlainJoinKernel());
    public static final KernelChoice<TabuKernel> TABU = new KernelChoice<>(TabuKernel.class, new PlainTabuKernel());
    public static final KernelChoice<TableauKernel> TABLEAU =
            new KernelChoice<>(TableauKernel.class, new PlainTableauKernel());

    private Kernels() {}

    public static String describe() {
        int bits = VectorSupport.bits();
        return bits > 0 ? "Vector API, " + bits + " bits" : "plain (" + VectorSupport.whyNot() + ")";
    }
}
