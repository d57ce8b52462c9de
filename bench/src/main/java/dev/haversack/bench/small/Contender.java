package dev.haversack.bench.small;

import dev.haversack.bench.peers.KnapsackMethod;
import java.util.ArrayList;
import java.util.List;

/** One of KnapsackSolver's methods, with its rounds so far on one shape. */
final class Contender {
    private final KnapsackMethod method;
    private final List<Double> micros = new ArrayList<>();
    private int agreements;

    Contender(KnapsackMethod method) {
        this.method = method;
    }

    KnapsackMethod method() {
        return method;
    }

    void finished(double microsEach, int agreed) {
        micros.add(microsEach);
        agreements += agreed;
    }

    void passedTheCap() {
        micros.add(Double.POSITIVE_INFINITY);
    }

    /** Infinite if most rounds passed the cap. */
    double medianMicros() {
        return micros.stream().sorted().toList().get((micros.size() - 1) / 2);
    }

    int agreements() {
        return agreements;
    }
}
