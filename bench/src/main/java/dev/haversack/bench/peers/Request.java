package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Model;

/** All that a peer is told of one solve. */
record Request(Peer peer, Model model, double seconds, int threads) implements Job {
    @Override
    public void run(Reply reply) {
        switch (peer) {
            case SCIP -> OrToolsPeers.scip(this, reply);
            case HIGHS -> HighsPeer.solve(this, reply);
            case CP_SAT -> OrToolsPeers.cpSat(this, reply);
            case KNAPSACK_SOLVER -> OrToolsPeers.knapsackSolver(this, reply);
        }
    }
}
