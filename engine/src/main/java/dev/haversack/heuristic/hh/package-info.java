/** The population steps of the published hybrid heuristic. */
package dev.haversack.heuristic.hh;
