/** The proof, as an operator. */
package dev.haversack.search.tree;
