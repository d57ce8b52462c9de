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

        /** Whether its solve has been stopped, so that it will end soon. */
        boolean isEnding();

        /** Called once the worker is free for other tasks. */
        void finish();
    }

    private final int cores;
    private final int maxBusy;
    private final Set<Solve> solves = ConcurrentHashMap.newKeySet();
    private final ReentrantLock lock = new ReentrantLock();
    private final Set<Worker> all = new HashSet<>();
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
            running = all.stream().map(worker -> worker.thread).toList();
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

    /** Starts a further island however many are running, since the islands of a repeatable solve wait for each other. */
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
        if (idle.isEmpty() && soonFree() > 1) {
            // Under load, stopped islands wait for a core in order to end. A thread for each new task would pile up.
            waiting.add(task);
            return;
        }
        Worker worker = idle.poll();
        if (worker == null) {
            worker = new Worker();
            worker.thread.start();
            all.add(worker);
        }
        busy.incrementAndGet();
        worker.task = task;
        worker.woken.signal();
    }

    /** The workers whose tasks are about to end, less the waiting tasks that will keep them. */
    private int soonFree() {
        int free = 0;
        for (Worker worker : all) {
            free += worker.task != null && worker.task.isEnding() ? 1 : 0;
        }
        for (Task queued : waiting) {
            free -= queued.isEnding() ? 0 : 1;
        }
        return free;
    }

    private final class Worker implements Runnable {
        final Condition woken = lock.newCondition();
        final Thread thread = Thread.ofPlatform()
                .name("haversack-island")
                .daemon()
                .stackSize(STACK_BYTES)
                .inheritInheritableThreadLocals(false)
                .unstarted(this);

        /** What it is running or is about to run. */
        @Nullable
        Task task;

        @Override
        public void run() {
            try (Workspace workspace = new Workspace()) {
                for (Task taken = take(); taken != null; taken = take()) {
                    taken.run(workspace);
                    release();
                    taken.finish();
                    taken = null; // An idle worker must not keep the last problem alive.
                }
            }
        }

        private void release() {
            lock.lock();
            try {
                task = waiting.poll();
                if (task == null) {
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
                for (long left = IDLE_NANOS; task == null && !closed && left > 0; ) {
                    left = awaitTask(left);
                }

                if (task == null) {
                    idle.remove(this);
                    if (!closed) {
                        all.remove(this);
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
