package dev.haversack.bench.peers;

/** A peer crashed, or had to be killed. */
final class PeerFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    PeerFailure(String reason) {
        super(reason);
        this.reason = reason;
    }

    /** A few words for a table. */
    String reason() {
        return reason;
    }
}
