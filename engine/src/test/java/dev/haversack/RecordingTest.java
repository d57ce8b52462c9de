package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
    @Test
    void eachSolveIsOneEvent(@TempDir Path folder) throws IOException {
        Knapsack tiny = Knapsack.of(new long[] {3, 2}, new long[][] {{1, 1}}, new long[] {1});
        Knapsack hard = Problems.hard(2);
        try (Recording recording = new Recording();
                Solver solver = Solver.create(1)) {
            recording.start();
            solver.solve(tiny);
            SolveHandle handle = solver.solveAsync(hard, SolveOptions.defaults().withWorkLimit(20));
            handle.await();
            handle.cancel();
            recording.dump(folder.resolve("solves.jfr"));
        }

        assertEquals(
                List.of("2 OPTIMAL direct", hard.items() + " FEASIBLE islands"),
                RecordingFile.readAllEvents(folder.resolve("solves.jfr")).stream()
                        .filter(event -> event.getEventType().getName().equals("dev.haversack.Solve"))
                        .map(event ->
                                event.getInt("items") + " " + event.getString("status") + " " + event.getString("path"))
                        .toList());
    }
}
