/** A problem as rows over whole-numbered columns, and what exact reasoning on single rows makes of it. */
package dev.haversack.integer;
