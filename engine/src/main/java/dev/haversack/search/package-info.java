/** What every operator works with. The operators are in the packages below, one in each. */
package dev.haversack.search;
