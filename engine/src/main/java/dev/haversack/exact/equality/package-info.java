/** Meet in the middle for equalities, after Schroeppel and Shamir. */
package dev.haversack.exact.equality;
