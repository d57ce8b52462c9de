/** The hot loops, each in a plain and a Vector API version. */
package dev.haversack.kernel;
