package dev.haversack;

import dev.haversack.checkpoint.Autosave;
import dev.haversack.checkpoint.Checkpoint;
import dev.haversack.checkpoint.CheckpointFile;
import dev.haversack.lowering.UserModel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Runs a request from its checkpoint's file, and keeps that up to date. A file that cannot serve is refused at once. */
final class Checkpointed {
    private Checkpointed() {}

    static Pending start(Knapsack problem, Path path, SolveOptions options, Solver solver, Runnable whenDone) {
        CheckpointFile file = new CheckpointFile(path);
        Resumed resumed = new Resumed(problem, file.read(problem.lowering().model), false, options, solver);
        Autosave saves = new Autosave(file, resumed::checkpoint);
        Supplier<Solution> steps = () -> {
            Solution solution = resumed.run();
            return solution.warned(resumed.warnings(solution));
        };
        return new Background(resumed.request(), () -> List.of(saved(steps, saves)), whenDone);
    }

    static Solution divide(
            Knapsack problem, SolveOptions options, Solver solver, int parts, UnaryOperator<List<byte[]>> round) {
        UserModel model = problem.lowering().model;
        Path path = options.checkpoint();
        if (path == null) {
            return new DividedProof(problem, Checkpoint.before(model), options, solver, parts, round).run();
        }
        CheckpointFile file = new CheckpointFile(path);
        DividedProof proof = new DividedProof(problem, file.read(model), options, solver, parts, round);
        return saved(proof::run, new Autosave(file, proof::checkpoint));
    }

    private static Solution saved(Supplier<Solution> steps, Autosave saves) {
        Solution solution;
        try (saves) {
            solution = steps.get();
        }
        String failure = saves.failure();
        return failure == null
                ? solution
                : solution.warned(List.of(failure + "; the work since its last save is lost"));
    }
}
