package dev.haversack.island;

import dev.haversack.search.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The threads that islands run on, each with a {@link Workspace} that outlives its solves. Its lock is taken only as
 * islands start and end.
 *
 * <p>This is no {@code ThreadPoolExecutor} because a worker must count as idle before its result is handed out.
 * Otherwise a caller that solves in a loop would keep starting new threads with cold buffers.
 */
public final class Workers {
    /** HiGHS recurses, and a native stack overflow would end the JVM. */
    private static final long STACK_BYTES = 8 << 20;

    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

    interface Task {
        /** Never throws. */
        void run(Workspace workspace);

        /** Called once the worker is free for other tasks. */
        void finish();
    }

    private final int cores;
    private final int maxBusy;
    private final Set<Solve> solves = ConcurrentHashMap.newKeySet();
    private final ReentrantLock lock = new ReentrantLock();
    private final Set<Thread> threads = new HashSet<>();
    private final Deque<Worker> idle = new ArrayDeque<>();
    private final Deque<Task> waiting = new ArrayDeque<>();
    private final AtomicInteger busy = new AtomicInteger();
    private volatile boolean closed;

    public Workers(int cores) {
        this.cores = cores;
        this.maxBusy = Math.max(64, 4 * cores);
    }

    public int cores() {
        return cores;
    }

    public boolean isClosed() {
        return closed;
    }

    public void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the solver is closed");
        }
    }

    /** Cancels every solve and waits for the threads to end. */
    public void close() {
        List<Thread> running;
        lock.lock();
        try {
            closed = true;
            running = List.copyOf(threads);
            idle.forEach(worker -> worker.woken.signal());
        } finally {
            lock.unlock();
        }
        solves.forEach(Solve::cancel);
        boolean interrupted = false;
        for (Thread thread : running) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Cores that no island is using; negative when there are more islands than cores. */
    int spareCores() {
        return cores - busy.get();
    }

    /** Starts a solve's first island, or queues it if very many are running. */
    void admit(Solve solve, Task lead) {
        lock.lock();
        try {
            checkOpen();
            solves.add(solve);
            if (busy.get() < maxBusy) {
                dispatch(lead);
            } else {
                waiting.add(lead);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Starts a further island at once, since the islands of a repeatable solve wait for each other. */
    boolean add(Task island) {
        lock.lock();
        try {
            if (!closed) {
                dispatch(island);
            }
            return !closed;
        } finally {
            lock.unlock();
        }
    }

    void forget(Solve solve) {
        solves.remove(solve);
    }

    private void dispatch(Task task) {
        Worker worker = idle.poll();
        if (worker == null) {
            worker = new Worker();
            Thread thread = new Thread(null, worker, "haversack-island", STACK_BYTES, false);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        busy.incrementAndGet();
        worker.next = task;
        worker.woken.signal();
    }

    private final class Worker implements Runnable {
        final Condition woken = lock.newCondition();

        @Nullable
        Task next;

        @Override
        public void run() {
            try (Workspace workspace = new Workspace()) {
                for (Task task = take(); task != null; task = take()) {
                    task.run(workspace);
                    release();
                    task.finish();
                    task = null; // An idle worker must not keep the last problem alive.
                }
            }
        }

        private void release() {
            lock.lock();
            try {
                next = waiting.poll();
                if (next == null) {
                    busy.decrementAndGet();
                    // The latest to work is the first to be reused, so spare workers time out.
                    idle.push(this);
                }
            } finally {
                lock.unlock();
            }
        }

        private @Nullable Task take() {
            lock.lock();
            try {
                for (long left = IDLE_NANOS; next == null && !closed && left > 0; ) {
                    left = awaitTask(left);
                }
                Task task = next;
                next = null;
                if (task == null) {
                    idle.remove(this);
                    if (!closed) {
                        threads.remove(Thread.currentThread());
                    }
                }
                return task;
            } finally {
                lock.unlock();
            }
        }

        @SuppressWarnings("WaitNotInLoop") // The loop is in the caller.
        private long awaitTask(long nanos) {
            try {
                return woken.awaitNanos(nanos);
            } catch (InterruptedException askedToEnd) {
                return 0;
            }
        }
    }
}
