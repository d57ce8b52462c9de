/** What every operator works with: the incumbent, the stage, and the island's clock. */
package dev.haversack.search;
