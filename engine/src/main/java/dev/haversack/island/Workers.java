package dev.haversack.island;

import dev.haversack.search.Workspace;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads that islands run on, each with a {@link Workspace} that outlives its solves. Its monitor is taken only as
 * islands start and end.
 *
 * <p>This is no {@code ThreadPoolExecutor} because a worker must count as idle before its result is handed out.
 * Otherwise a caller that solves in a loop would keep starting new threads with cold buffers.
 *
 * <p>The heap may run out at any allocation. So whatever starts a task allocates first and counts afterwards, and a
 * worker allocates nothing between two tasks.
 */
public final class Workers {
    /** HiGHS recurses, and a native stack overflow would end the JVM. */
    private static final long STACK_BYTES = 8 << 20;

    private static final long IDLE_NANOS = 30_000_000_000L;

    interface Task {
        void run(Workspace workspace);

        /** Told what {@link #run} threw. Never throws. */
        void fail(Throwable cause);

        /** Whether it is the first of its solve. */
        boolean leads();

        /** Whether its solve has been stopped, so that it will end soon. */
        boolean isEnding();

        /** Called once the worker is free for other tasks. Never throws. */
        void finish();
    }

    private final int cores;
    private final int mostSolves;
    private final Set<Solve> solves = new HashSet<>();
    private final List<Worker> all = new ArrayList<>();
    private final ArrayList<Worker> idle = new ArrayList<>();

    @SuppressWarnings("JdkObsolete") // An ArrayDeque that fails to grow loses all its elements.
    private final Deque<Task> waiting = new LinkedList<>();

    private int runningSolves;
    private volatile int busy;
    private volatile boolean closed;

    public Workers(int cores) {
        this.cores = cores;
        this.mostSolves = Math.max(64, 4 * cores);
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
        List<Worker> workers;
        List<Solve> running;
        synchronized (this) {
            closed = true;
            workers = List.copyOf(all);
            running = List.copyOf(solves);
        }
        for (Solve solve : running) {
            solve.cancel();
        }
        for (Worker worker : workers) {
            LockSupport.unpark(worker.thread);
        }
        boolean interrupted = false;
        for (Worker worker : workers) {
            while (worker.thread.isAlive()) {
                try {
                    worker.thread.join();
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
        return cores - busy;
    }

    /** Starts a solve's first island, or queues it if very many solves are running. False once closed. */
    synchronized boolean admit(Solve solve, Task lead) {
        if (closed) {
            return false;
        }
        try {
            solves.add(solve);
            if (runningSolves < mostSolves) {
                dispatch(lead);
            } else {
                waiting.add(lead);
            }
        } catch (RuntimeException | Error failure) {
            solves.remove(solve);
            throw failure;
        }
        return true;
    }

    /**
     * Starts a further island however many are running, since the islands of a repeatable solve wait for each other.
     */
    synchronized boolean add(Task island) {
        if (!closed) {
            dispatch(island);
        }
        return !closed;
    }

    synchronized void forget(Solve solve) {
        solves.remove(solve);
    }

    private void dispatch(Task task) {
        if (idle.isEmpty() && soonFree() > 1) {
            // Under load, stopped islands wait for a core in order to end. A thread for each new task would pile up.
            waiting.add(task);
            return;
        }
        Worker worker = idle.isEmpty() ? hire() : idle.removeLast();
        assign(worker, task);
        LockSupport.unpark(worker.thread);
    }

    private Worker hire() {
        Worker worker = new Worker();
        idle.ensureCapacity(all.size() + 1);
        all.add(worker);
        try {
            worker.thread.start();
        } catch (RuntimeException | Error failure) {
            all.removeLast();
            throw failure;
        }
        return worker;
    }

    /** The one place where a worker's task changes, and the counts with it. */
    private synchronized void assign(Worker worker, @Nullable Task next) {
        Task last = worker.task;
        busy = busy + (next == null ? 0 : 1) - (last == null ? 0 : 1);
        runningSolves += (next != null && next.leads() ? 1 : 0) - (last != null && last.leads() ? 1 : 0);
        worker.task = next;
    }

    private synchronized void release(Worker worker) {
        assign(worker, waiting.poll());
        if (worker.task == null) {
            // The latest to work is the first to be reused, so spare workers time out.
            idle.add(worker);
        }
    }

    /** False if the worker was given a task meanwhile. */
    private synchronized boolean retire(Worker worker) {
        if (worker.task == null) {
            idle.remove(worker);
            if (!closed) {
                all.remove(worker);
            }
        }
        return worker.task == null;
    }

    /** The workers whose tasks are about to end, less the waiting tasks that will keep them. */
    private int soonFree() {
        int free = 0;
        for (Worker worker : all) {
            Task task = worker.task;
            free += task != null && task.isEnding() ? 1 : 0;
        }
        for (Task queued : waiting) {
            free -= queued.isEnding() ? 0 : 1;
        }
        return free;
    }

    private final class Worker implements Runnable {
        final Workspace workspace = new Workspace();
        final Thread thread = Thread.ofPlatform()
                .name("haversack-island")
                .daemon()
                .stackSize(STACK_BYTES)
                .inheritInheritableThreadLocals(false)
                .unstarted(this);

        /** What it is running or is about to run. */
        volatile @Nullable Task task;

        @Override
        public void run() {
            while (awaitTask()) {
                serve(Objects.requireNonNull(task));
            }
            workspace.close();
        }

        private void serve(Task taken) {
            try {
                taken.run(workspace);
            } catch (Throwable failure) {
                taken.fail(failure);
                workspace.close();
            }
            release(this);
            taken.finish();
        }

        /** False once the worker has retired. An interrupt asks for that. */
        private boolean awaitTask() {
            long end = System.nanoTime() + IDLE_NANOS;
            while (task == null) {
                long left = end - System.nanoTime();
                if (closed || left <= 0 || Thread.interrupted()) {
                    return !retire(this);
                }
                LockSupport.parkNanos(this, left);
            }
            return true;
        }
    }
}
