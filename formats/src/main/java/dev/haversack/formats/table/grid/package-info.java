/** The first stage: the cells of CSV, workbooks and JSON records, and their numbers. No cell has a meaning yet. */
package dev.haversack.formats.table.grid;
