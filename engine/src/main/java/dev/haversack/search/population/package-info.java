/** HH's perturbation and evolution. */
package dev.haversack.search.population;
