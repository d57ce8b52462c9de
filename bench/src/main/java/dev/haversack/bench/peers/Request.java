package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Numbers;
import java.io.Serializable;

/** All that a peer is told. */
record Request(Peer peer, Numbers numbers, double seconds, int threads) implements Serializable {}
