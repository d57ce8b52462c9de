/** A stopped solve as stored data: what it holds, its format, its file, and its division into parts. */
package dev.haversack.checkpoint;
