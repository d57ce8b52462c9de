package dev.haversack.bench.peers;

import java.io.Serializable;

/** Work that is sent to a peer's process, and done there. */
interface Job extends Serializable {
    void run(Reply reply);
}
