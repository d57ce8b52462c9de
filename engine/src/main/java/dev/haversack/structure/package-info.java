/** What a problem's rows mean, found once for every method that depends on it. */
package dev.haversack.structure;
