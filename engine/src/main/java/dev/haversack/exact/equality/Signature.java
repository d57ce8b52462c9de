package dev.haversack.exact.equality;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.SplittableRandom;

/**
 * A selection's loads in all the equalities, folded into two numbers that add as the loads do: a 64-bit hash, and a
 * residue modulo a prime. A selection that meets the equalities has the signature of their limits. Others rarely do.
 */
final class Signature {
    final int modulus;
    final long[] hash;
    final int[] residue;
    long targetHash;
    int targetResidue;

    Signature(Problem problem, int[] equalities, int modulus, SplittableRandom random) {
        this.modulus = modulus;
        long[] hashFactor = new long[problem.rows];
        long[] residueFactor = new long[problem.rows];
        for (int row : equalities) {
            hashFactor[row] = random.nextLong() | 1;
            residueFactor[row] = random.nextInt(1, modulus);
            targetHash += hashFactor[row] * problem.capacity[row];
            targetResidue = reduce(targetResidue + residueFactor[row] * reduce(problem.capacity[row]));
        }
        hash = new long[problem.items];
        residue = new int[problem.items];
        Matrix weights = problem.weights;
        for (int item = 0; item < problem.items; item++) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                hash[item] += hashFactor[weights.row[entry]] * weights.weight[entry];
                residue[item] =
                        reduce(residue[item] + residueFactor[weights.row[entry]] * reduce(weights.weight[entry]));
            }
        }
    }

    int reduce(long value) {
        return Math.floorMod(value, modulus);
    }
}
