package dev.haversack.bench.peers;

import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;

/** The process that {@link PeerProcess} starts: it answers the requests on standard input, one after another. */
final class PeerMain {
    private PeerMain() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        // A native solve can run for ever, so it must not outlive the process that watches it.
        ProcessHandle.current().parent().ifPresent(parent -> {
            var _ = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
        });
        try (ObjectInputStream requests = new ObjectInputStream(System.in)) {
            while (true) {
                answer((Job) requests.readObject());
            }
        } catch (EOFException _) {
            // The parent has no more requests.
        }
    }

    private static void answer(Job job) {
        Reply reply = new Reply();
        job.run(reply);
        reply.end();
    }
}
