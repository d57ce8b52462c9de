/** Problems as primitive arrays, the way back to the user's items, and the incumbent slot. */
package dev.haversack.model;
