package dev.haversack.exact.dense;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tableaus and tables of one depth-first search, kept so that later searches on the thread need not allocate them.
 */
public final class NodePool {
    private final List<Node> nodes = new ArrayList<>();
    private Enumeration.@Nullable Buffers buffers;

    Enumeration.Buffers enumerationBuffers() {
        if (buffers == null) {
            buffers = new Enumeration.Buffers();
        }
        return buffers;
    }

    Node get(int index) {
        while (nodes.size() <= index) {
            nodes.add(new Node());
        }
        return nodes.get(index);
    }
}
