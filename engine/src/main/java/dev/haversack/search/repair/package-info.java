/** A local search for any rows, which weighs a row more the longer it stays broken. */
package dev.haversack.search.repair;
