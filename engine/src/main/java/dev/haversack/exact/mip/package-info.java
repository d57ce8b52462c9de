/** Branch and cut for sparse rows. An LP solver advises it, and only exact or safely rounded arithmetic decides. */
package dev.haversack.exact.mip;
