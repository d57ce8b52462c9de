package dev.haversack.branching;

import java.util.ArrayList;
import java.util.List;

/** The tableaus of one depth-first search, kept so that later searches on the thread need not allocate them. */
public final class NodePool {
    private final List<Node> nodes = new ArrayList<>();

    Node get(int index) {
        while (nodes.size() <= index) {
            nodes.add(new Node());
        }
        return nodes.get(index);
    }
}
