/** What the meet-in-the-middle methods share. A flip is one change to the selection that some prices favour. */
package dev.haversack.exact.flips;
