/** The proof for sparse rows, as an operator. */
package dev.haversack.search.cut;
