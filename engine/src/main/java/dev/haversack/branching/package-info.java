/** Branch and bound on a dense tableau, for proofs and for sub-BLPs. */
package dev.haversack.branching;
