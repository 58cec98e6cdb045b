package org.confia.sqp;

import java.util.List;
import java.util.Optional;
import org.confia.numerics.Vectors;
import org.confia.solvers.internal.Backtracking;
import org.confia.solvers.internal.DampedBfgs;
import org.confia.solvers.internal.Iterate;
import org.confia.solvers.internal.LocalModel;
import org.confia.solvers.internal.Penalty;
import org.confia.solvers.internal.Row;
import org.confia.solvers.internal.Step;
import org.confia.solvers.internal.Stepper;
import org.confia.solvers.internal.Trial;

/**
 * Minimises {@code g'd + d'Bd/2} under the linearised constraints, and searches along d on an exact penalty function.
 * A full step that fails only through the curvature of the constraints gets a second-order correction (Fletcher 1982).
 */
final class SqpStepper implements Stepper {
    private static final double LEAST_REACH = 0.1;
    private static final double MOVE_LIMIT = 10;

    private final DampedBfgs curvature = new DampedBfgs();
    private Penalty penalty = new Penalty();
    private Backtracking backtracking = new Backtracking(LEAST_REACH);

    @Override
    public Optional<Iterate> advance(LocalModel local) {
        double[][] hessian = curvature.at(local);
        Optional<Step> solved = solve(local, hessian, local.rows());
        if (solved.isEmpty()) {
            return Optional.empty();
        }
        Step step = solved.get();
        curvature.leave(step);
        return backtracking.along(
                local, step, penalty, (share, enough) -> attempt(local, hessian, step, share, enough));
    }

    @Override
    public void restart() {
        curvature.reset();
        penalty = new Penalty();
        backtracking = new Backtracking(LEAST_REACH);
    }

    private Backtracking.Outcome attempt(LocalModel local, double[][] hessian, Step step, double share, double enough) {
        Trial trial = local.tryStep(Vectors.times(share, step.direction()));
        double change = penalty.change(local, trial);
        if (change <= enough) {
            return new Backtracking.Outcome(change, local.functions().accept(trial));
        }
        boolean onlyBent = share == 1 && trial.defined() && change - penalty.violation(local, trial.values()) <= enough;
        return new Backtracking.Outcome(
                change, onlyBent ? corrected(local, hessian, step, trial, enough) : Optional.empty());
    }

    private Optional<Iterate> corrected(LocalModel local, double[][] hessian, Step step, Trial trial, double enough) {
        return solve(local, hessian, local.corrected(step.rows(), trial))
                .map(Step::direction)
                .filter(d -> Vectors.distance(d, step.direction()) < 0.5 * Vectors.norm(step.direction()))
                .map(local::tryStep)
                .filter(second -> penalty.change(local, second) <= enough)
                .flatMap(local.functions()::accept);
    }

    private static Optional<Step> solve(LocalModel local, double[][] hessian, List<Row> rows) {
        return local.solve(hessian, rows, local.lower(MOVE_LIMIT), local.upper(MOVE_LIMIT));
    }
}
