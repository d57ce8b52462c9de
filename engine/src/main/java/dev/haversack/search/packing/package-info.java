/** Local search for many sparse constraints. */
package dev.haversack.search.packing;
