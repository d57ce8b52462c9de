/** Decomposition into the components that share no row. */
package dev.haversack.exact.components;
