/** Large neighbourhood search (LNS) by sub-MIPs. */
package dev.haversack.heuristic.lns;
