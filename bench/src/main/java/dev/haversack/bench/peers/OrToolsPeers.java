package dev.haversack.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.algorithms.KnapsackSolver;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.suite.Choice;
import dev.haversack.bench.suite.Model;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.bench.suite.Rule;
import dev.haversack.bench.suite.Sum;
import java.util.Arrays;

/** The peers that OR-Tools' Java API serves. Each keeps its defaults, but for the limits and a gap tolerance of 0. */
final class OrToolsPeers {
    static {
        Loader.loadNativeLibraries();
    }

    private OrToolsPeers() {}

    static void scip(Request request, Reply reply) {
        Model model = request.model();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPVariable[] taken = new MPVariable[model.items()];
        Arrays.setAll(
                taken,
                item -> solver.makeIntVar(
                        Model.quantityAsDouble(model.least()[item]), Model.quantityAsDouble(model.most()[item]), ""));
        for (Rule rule : model.rules()) {
            MPConstraint constraint = solver.makeConstraint(rule.lowerAsDouble(), rule.upperAsDouble());
            double[] weights = rule.sum().doubles();
            for (int k = 0; k < weights.length; k++) {
                constraint.setCoefficient(taken[rule.sum().items()[k]], weights[k]);
            }
        }
        double[] values = model.objective().doubles();
        for (int item = 0; item < taken.length; item++) {
            solver.objective().setCoefficient(taken[item], values[item]);
        }
        solver.objective().setOptimizationDirection(!model.minimises());
        // A limit of 0 would mean none.
        solver.setTimeLimit(Math.max(1, Math.round(request.seconds() * 1000)));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        ResultStatus status = solver.solve(parameters);
        boolean found = status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE;
        reply.answer(
                status == ResultStatus.OPTIMAL,
                Choice.of(taken.length, item -> found ? Math.round(taken[item].solutionValue()) : 0));
        solver.delete();
    }

    static void cpSat(Request request, Reply reply) {
        CpModel model = new CpModel();
        IntVar[] taken = state(request.model(), model);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(request.seconds())
                .setNumWorkers(request.threads())
                .setRelativeGapLimit(0)
                .setAbsoluteGapLimit(0);
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                reply.answer(false, Choice.of(taken.length, item -> value(taken[item])));
            }
        });
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        reply.answer(
                status == CpSolverStatus.OPTIMAL,
                Choice.of(taken.length, item -> found ? solver.value(taken[item]) : 0));
    }

    /** CP-SAT takes whole numbers only, so each sum is given in its units. */
    private static IntVar[] state(Model model, CpModel target) {
        long largest = largestSafeQuantity(model);
        IntVar[] taken = new IntVar[model.items()];
        Arrays.setAll(
                taken,
                item -> target.newIntVar(
                        Math.max(model.least()[item], -largest), Math.min(model.most()[item], largest), ""));
        for (Rule rule : model.rules()) {
            target.addLinearConstraint(expression(rule.sum(), taken), rule.leastUnits(), rule.mostUnits());
        }
        if (model.minimises()) {
            target.minimize(expression(model.objective(), taken));
        } else {
            target.maximize(expression(model.objective(), taken));
        }
        return taken;
    }

    /** CP-SAT needs a limit on every quantity, and refuses a model in which some sum could overflow. */
    private static long largestSafeQuantity(Model model) {
        double heaviest = model.sums()
                .mapToDouble(sum -> Arrays.stream(sum.units())
                        .asDoubleStream()
                        .map(Math::abs)
                        .sum())
                .reduce(model.items(), Math::max);
        return Math.max(1, (long) (0x1p60 / heaviest));
    }

    private static LinearExpr expression(Sum sum, IntVar[] taken) {
        IntVar[] members =
                Arrays.stream(sum.items()).mapToObj(item -> taken[item]).toArray(IntVar[]::new);
        return LinearExpr.weightedSum(members, sum.units());
    }

    static void knapsackSolver(Request request, Reply reply) {
        Numbers numbers = Numbers.of(request.model());
        KnapsackSolver solver = new KnapsackSolver("peer");
        solver.setTimeLimit(request.seconds());
        solver.init(numbers.profits(), numbers.weights(), numbers.capacities());
        solver.solve();
        reply.answer(
                solver.isSolutionOptimal(),
                Choice.of(numbers.items(), item -> solver.bestSolutionContains(item) ? 1 : 0));
        solver.delete();
    }

    /** One solver object serves the whole batch, and no selection is fetched, so that it is timed at its quickest. */
    static void time(MethodTimer.Batch batch, Reply reply) {
        KnapsackSolver solver = new KnapsackSolver(
                KnapsackSolver.SolverType.valueOf(batch.method().solverType()), "peer");
        solver.setTimeLimit(Durations.seconds(batch.cap()));
        long[] values = new long[batch.problems().size()];
        long cap = batch.cap().toNanos();
        long start = System.nanoTime();
        for (int done = 0; done < values.length; done++) {
            // Reading the clock each time would show in the quickest solves.
            if (Integer.bitCount(done) == 1 && System.nanoTime() - start > cap) {
                break;
            }
            Numbers problem = batch.problems().get(done);
            solver.init(problem.profits(), problem.weights(), problem.capacities());
            values[done] = solver.solve();
        }
        long nanos = System.nanoTime() - start;
        solver.delete();
        if (nanos <= cap) {
            reply.line(Long.toString(nanos));
            Arrays.stream(values).mapToObj(Long::toString).forEach(reply::line);
        }
    }
}
