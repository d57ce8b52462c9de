package dev.haversack.island;

import dev.haversack.search.SearchStatus;

/** Watches a solve. It is called on search threads, several at once, so it must return at once and never throw. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** Called first, on the thread that starts the solve. */
    default void started() {}

    default void improved(SearchStatus status) {}

    /** Called at most once, before the outcome is handed out. */
    default void ended(SearchStatus status) {}

    /** Called if there will be no outcome. It must not allocate. */
    default void failed() {}
}
