/** The first step of a solve: price the budgets, answer, and shrink the problem. Start at {@link dev.haversack.opening.Opening}. */
package dev.haversack.opening;
