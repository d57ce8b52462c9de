/** A problem as rows over general integer columns, and their domains. */
package dev.haversack.integer;
