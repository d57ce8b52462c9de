/** What a service cares about: throughput, deadlines, and staying healthy over many solves. */
@NullMarked
package dev.haversack.bench.pipeline;

import org.jspecify.annotations.NullMarked;
