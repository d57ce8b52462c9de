/** Meeting in the middle on equalities, which leave no slack and so can be matched by a hash. */
package dev.haversack.search.match;
