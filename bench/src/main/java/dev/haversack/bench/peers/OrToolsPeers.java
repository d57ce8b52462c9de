package dev.haversack.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.algorithms.KnapsackSolver;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import dev.haversack.bench.suite.Numbers;
import java.util.Arrays;

/** The peers that OR-Tools' Java API serves. Each keeps its defaults, but for the limits and a gap tolerance of 0. */
final class OrToolsPeers {
    static {
        Loader.loadNativeLibraries();
    }

    private OrToolsPeers() {}

    static void scip(Request request, Reply reply) {
        Numbers numbers = request.numbers();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPVariable[] taken = solver.makeBoolVarArray(numbers.items());
        for (int row = 0; row < numbers.capacities().length; row++) {
            MPConstraint constraint = solver.makeConstraint(-MPSolver.infinity(), (double) numbers.capacities()[row]);
            for (int item = 0; item < taken.length; item++) {
                constraint.setCoefficient(taken[item], (double) numbers.weights()[row][item]);
            }
        }
        for (int item = 0; item < taken.length; item++) {
            solver.objective().setCoefficient(taken[item], (double) numbers.profits()[item]);
        }
        solver.objective().setMaximization();
        // A limit of 0 would mean none.
        solver.setTimeLimit(Math.max(1, Math.round(request.seconds() * 1000)));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        ResultStatus status = solver.solve(parameters);
        boolean found = status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE;
        reply.answer(status == ResultStatus.OPTIMAL, item -> found && taken[item].solutionValue() > 0.5);
        solver.delete();
    }

    static void cpSat(Request request, Reply reply) {
        Numbers numbers = request.numbers();
        CpModel model = new CpModel();
        BoolVar[] taken = new BoolVar[numbers.items()];
        Arrays.setAll(taken, _ -> model.newBoolVar(""));
        for (int row = 0; row < numbers.capacities().length; row++) {
            model.addLessOrEqual(LinearExpr.weightedSum(taken, numbers.weights()[row]), numbers.capacities()[row]);
        }
        model.maximize(LinearExpr.weightedSum(taken, numbers.profits()));
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(request.seconds())
                .setNumWorkers(request.threads())
                .setRelativeGapLimit(0)
                .setAbsoluteGapLimit(0);
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                reply.answer(false, item -> booleanValue(taken[item]));
            }
        });
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        reply.answer(status == CpSolverStatus.OPTIMAL, item -> found && solver.booleanValue(taken[item]));
    }

    static void knapsackSolver(Request request, Reply reply) {
        Numbers numbers = request.numbers();
        KnapsackSolver solver = new KnapsackSolver("peer");
        solver.setTimeLimit(request.seconds());
        solver.init(numbers.profits(), numbers.weights(), numbers.capacities());
        solver.solve();
        reply.answer(solver.isSolutionOptimal(), solver::bestSolutionContains);
        solver.delete();
    }
}
