/** What each part of the search is worth. */
@NullMarked
package dev.haversack.bench.study;

import org.jspecify.annotations.NullMarked;
