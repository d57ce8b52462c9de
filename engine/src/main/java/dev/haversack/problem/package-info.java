/** Problems as primitive arrays, their exact data, and the postsolve map. */
package dev.haversack.problem;
