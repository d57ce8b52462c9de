package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.haversack.Solver;
import dev.haversack.StopReason;
import dev.haversack.cli.Requests.Request;
import dev.haversack.cli.options.SearchOptions;
import dev.haversack.cli.result.Result;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.json.JsonObject;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/**
 * The warm process behind the Python package. It takes the records of {@code batch -}, but answers each as soon as it is
 * done and can cancel them, so that one caller's long solve holds up no other's. The package holds these jars, so the
 * protocol is private and may change.
 *
 * <pre>
 * solve CALL INDEX RECORD    starts at once, on the cores that are idle
 * queue CALL INDEX RECORD    waits for a core of its own
 * cancel CALL
 * </pre>
 *
 * A reply is {@code CALL INDEX} and an array of results, or an object with a {@code refusal} or a {@code failure}.
 */
final class Server {
    private record Waiting(Request request, NamedProblem problem) {}

    private final Jobs atOnce;
    private final Jobs onOneCore;
    private final OutputStream out;
    private final Semaphore freeCores;
    private final BlockingQueue<Waiting> waiting = new LinkedBlockingQueue<>();
    private final Map<Job, Request> running = new ConcurrentHashMap<>();

    /** A request may be between the queue and the running ones as its call is cancelled. */
    private volatile String lastCancelled = "";

    Server(Solver solver, OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        atOnce = new Jobs(solver, Jobs.IDLE_THREADS, new SearchOptions(), List.of(), null, _ -> false);
        onOneCore = new Jobs(solver, 1, new SearchOptions(), List.of(), null, _ -> false);
        freeCores = new Semaphore(solver.threads());
    }

    /** Ends with its input, or with its parent if a process that this has forked still holds the pipe. */
    public static void main(String[] args) throws IOException {
        ProcessHandle.current().parent().ifPresent(parent -> {
            var _ = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
        });
        // Every other thread is a daemon.
        new Server(Solver.create(), new FileOutputStream(FileDescriptor.out)).serve(System.in);
    }

    void serve(InputStream in) throws IOException {
        Thread.ofPlatform().name("haversack-queue").daemon().start(this::workOffQueue);
        Requests requests = new Requests(in);
        for (Request request = requests.next(); request != null; request = requests.next()) {
            try {
                switch (request.verb()) {
                    case "cancel" -> cancel(request.call());
                    case "queue" -> waiting.add(new Waiting(request, requests.problem()));
                    default -> {
                        start(atOnce, request, requests.problem(), () -> {});
                        flush();
                    }
                }
            } catch (InputException fault) {
                reply(request, explain(fault));
                flush();
            }
        }
    }

    private void workOffQueue() {
        try {
            while (true) {
                // Replies are sent together, but none waits while this thread does.
                if (!freeCores.tryAcquire()) {
                    flush();
                    freeCores.acquire();
                }
                Waiting due = waiting.poll();
                if (due == null) {
                    flush();
                    due = waiting.take();
                }
                start(onOneCore, due.request, due.problem, freeCores::release);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void start(Jobs jobs, Request request, NamedProblem problem, Runnable whenDone) {
        Job job;
        try {
            job = jobs.start(problem);
        } catch (RuntimeException | OutOfMemoryError failure) {
            whenDone.run();
            reply(request, explain(failure));
            return;
        }
        if (job.isDone()) {
            whenDone.run();
            answer(request, job);
            return;
        }
        running.put(job, request);
        job.whenDone(() -> {
            whenDone.run();
            if (running.remove(job) != null) {
                answer(request, job);
                flush();
            }
        });
        if (request.call().equals(lastCancelled)) {
            cancel(request.call());
        }
    }

    /** The call gets no more replies. */
    private void cancel(String call) {
        lastCancelled = call;
        waiting.removeIf(queued -> queued.request.call().equals(call));
        running.forEach((job, request) -> {
            if (request.call().equals(call) && running.remove(job) != null) {
                job.cancel();
            }
        });
    }

    private void answer(Request request, Job job) {
        try {
            Result result = job.await();
            if (result.best().stopReason() != StopReason.PROVEN) {
                result = Outputs.highsWarning().map(result::withWarning).orElse(result);
            }
            reply(request, "[" + String.join(",", Outputs.jsonOf(result)) + "]");
        } catch (RuntimeException | OutOfMemoryError failure) {
            reply(request, explain(failure));
        }
    }

    private static String explain(Throwable failure) {
        JsonObject json = new JsonObject();
        if (Failures.isOutOfMemory(failure)) {
            json.text("failure", Failures.outOfMemory(false));
        } else if (failure instanceof InputException fault) {
            json.text("refusal", fault.reason());
        } else {
            json.text(failure instanceof IllegalArgumentException ? "refusal" : "failure", Failures.messageOf(failure));
        }
        return json.toString();
    }

    private void reply(Request request, String json) {
        try {
            out.write((request.call() + " " + request.index() + " " + json + "\n").getBytes(US_ASCII));
        } catch (IOException callerHasGone) {
            // The input ends too, and with it this process.
        }
    }

    private void flush() {
        try {
            out.flush();
        } catch (IOException callerHasGone) {
            // As above.
        }
    }
}
