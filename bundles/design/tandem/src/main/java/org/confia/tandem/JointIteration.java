package org.confia.tandem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.confia.api.NoAnswerException;
import org.confia.api.Status;
import org.confia.api.design.DesignProblem;
import org.confia.api.design.DesignResult;
import org.confia.api.model.Evaluator;
import org.confia.api.optimization.OptimizationProblem;
import org.confia.api.optimization.Optimum;
import org.confia.api.run.RunContext;
import org.confia.design.methods.internal.History;
import org.confia.numerics.Vectors;
import org.confia.tandem.Track.Sighting;
import org.jspecify.annotations.Nullable;

/**
 * SQP in a trust region on the performance measures, without inner searches. At each design a limit state is
 * linearised once, at the point u that its last tangent showed to be the worst, and enters the subproblem as
 * {@code g - u . dg/du - beta |dg/du| + step . dg/dd >= 0}. The design and the design points so converge together, as in
 * the sequential approximate programming of Yi, Cheng and Jiang (2008).
 *
 * <p>Near to active, {@link Bending} corrects that row for the way from u to the worst point.
 *
 * <p>Nothing guarantees progress, so the iteration gives up early; but it ends with a result only where the first-order
 * conditions of the performance measure approach hold.
 */
final class JointIteration {
    private static final double LAST_STEP = 1e-3;
    private static final double STATIONARY = 1e-3;

    private static final double STILL = 1e-8;
    private static final int MOST_CORRECTIONS = 3;
    private static final int MOST_SETBACKS = 5;
    private static final int USUAL_ITERATIONS = 12;

    private final DesignProblem problem;
    private final OptimizationProblem deterministic;
    private final Evaluator evaluator;
    private final double[] outputs;
    private final Tracks tracks;
    private final Curvature curvature = new Curvature();
    private final Cuts cuts = new Cuts();
    private final History history;
    private final double noise;
    private final TrustRegion region = new TrustRegion();
    private double[] multipliers = new double[0];
    private @Nullable Station nearlyFeasible;

    JointIteration(DesignProblem problem, RunContext context) {
        this.problem = problem;
        deterministic = problem.deterministic();
        evaluator = deterministic.model().newEvaluator();
        outputs = new double[deterministic.model().outputs().size()];
        tracks = new Tracks(problem);
        history = new History(context);
        noise = 3 * Math.sqrt(Math.max(tracks.precision(), deterministic.model().precision()));
    }

    /** Returns the optimum, unless the iteration gives up. */
    Optional<DesignResult> run() {
        double[] start = deterministic.start();
        Station here = withTracks(deterministicAt(start), tracks.begin(problem.design(start)));
        int setbacks = 0;
        for (int iteration = 1;
                iteration <= 60 + start.length && setbacks <= MOST_SETBACKS && here.isFinite();
                iteration++) {
            if (iteration == USUAL_ITERATIONS) {
                // Where a limit state bends much, points that lag behind the design keep it from settling.
                tracks.tighten();
            }
            Units units = new Units(deterministic, here.point());
            double[] forces = forces(here, units);
            double[][] hessian = curvature.matrix(units, forces);
            Optional<Step> solved = Step.solve(here, cuts.all(), hessian, units, region.radius());
            if (solved.isEmpty() || solved.orElseThrow().shortfall() > 0.999) {
                // From an inexact design point no way may be seen where there is one.
                setbacks += 2;
                curvature.forget();
                here = resurveyed(here);
                continue;
            }
            Step step = solved.orElseThrow();
            double[] next = units.after(step.scaled());
            note(here);
            double residual = step.residual() / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(forces) / 2);
            if (isLast(here, step, residual, next, units)) {
                if (Vectors.maxAbs(here.gradient()) == 0) {
                    // This may as well be a maximum or a saddle, which the optimisers test for.
                    return Optional.empty();
                }
                if (cuts.dropStale(step, here.point(), units, 10 * LAST_STEP)) {
                    region.narrowTo(5 * LAST_STEP);
                    continue;
                }
                Optional<Step> last = restored(here, step, hessian, units);
                if (last.isPresent()) {
                    double[] end = units.after(last.orElseThrow().scaled());
                    return Optional.of(result(end, last.orElseThrow(), Math.min(residual, step.length()), iteration));
                }
            } else if (step.length() <= STILL && !step.limited() && step.shortfall() == 0) {
                // Only the design points have yet to settle.
                here = resurveyed(here);
                continue;
            }
            Optional<Visit> trial =
                    visit(() -> deterministicAt(next), Math.max(LAST_STEP, Math.min(0.5, 2 * step.length())));
            if (trial.isEmpty() || TrustRegion.fails(here, trial.orElseThrow().station(), step, units)) {
                setbacks++;
                region.narrowTo(step.length() / 4);
                continue;
            }
            Station there = trial.orElseThrow().station();
            learn(here, there, step, units);
            region.resize(here, there, step, units);
            here = withTracks(there, tracks.accept(trial.orElseThrow().sightings(), step.length() < 0.2));
        }
        return Optional.empty();
    }

    /** Returns the problem for another method to go on with: from the last nearly feasible design, if there was one. */
    DesignProblem handOver() {
        return nearlyFeasible == null ? problem : problem.withStart(nearlyFeasible.point());
    }

    private record Visit(Station station, List<Sighting> sightings) {}

    /** Moves the tracks on at the same design. */
    private Station resurveyed(Station here) {
        return visit(() -> here, 0)
                .map(visit -> withTracks(here, tracks.accept(visit.sightings(), true)))
                .orElse(here);
    }

    private Optional<Visit> visit(Supplier<Station> deterministicPart, double slack) {
        try {
            Station station = deterministicPart.get();
            if (!station.isFinite()) {
                return Optional.empty();
            }
            List<Sighting> sightings = tracks.survey(problem.design(station.point()), slack);
            station = withTracks(station, sightings);
            return station.isFinite() ? Optional.of(new Visit(station, sightings)) : Optional.empty();
        } catch (NoAnswerException e) {
            if (e.status() != Status.MODEL_FAILED) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Station deterministicAt(double[] point) {
        double[][] jacobian = new double[outputs.length][point.length];
        evaluator.evaluate(point, outputs);
        if (Vectors.isFinite(outputs)) {
            evaluator.jacobian(jacobian);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < outputs.length; i++) {
            rows.add(new Row(outputs[i], jacobian[i], i > deterministic.inequalities(), 0, 0));
        }
        return new Station(point, outputs[0], jacobian[0], rows);
    }

    private Station withTracks(Station station, List<Sighting> sightings) {
        List<Row> rows = new ArrayList<>(station.rows().subList(0, outputs.length - 1));
        for (Sighting sighting : sightings) {
            rows.add(sighting.row(station.point().length));
        }
        return new Station(station.point(), station.objective(), station.gradient(), rows);
    }

    private double[] forces(Station station, Units units) {
        double[] pull = new double[units.size()];
        for (int r = 0; r < multipliers.length; r++) {
            for (int j = 0; multipliers[r] != 0 && j < pull.length; j++) {
                pull[j] += Math.abs(multipliers[r] * station.rows().get(r).gradient()[j]);
            }
        }
        for (int j = 0; j < pull.length; j++) {
            double own = Math.abs(station.gradient()[j]);
            pull[j] = own + Math.max(own, pull[j]);
        }
        return units.ofGradient(pull);
    }

    /** The last step is taken on trust: it is so short that its error, of the second order, is negligible. */
    private boolean isLast(Station here, Step step, double residual, double[] next, Units units) {
        boolean stationary = step.length() <= Math.max(LAST_STEP, noise) && residual <= Math.max(STATIONARY, noise);
        if (step.limited() || step.shortfall() > 0 || !(stationary || step.length() <= STILL)) {
            return false;
        }
        double[] change = Vectors.plus(next, -1, here.point());
        for (int k = 0; k < tracks.all().size(); k++) {
            Track track = tracks.all().get(k);
            Row row = here.rows().get(outputs.length - 1 + k);
            double size = units.steepness(row);
            double perBeta = Math.max(track.tangent().slope(), 1e-5 * size);
            double error = 3 * size * step.length() * step.length();
            boolean safe = error <= 1e-4 * perBeta || error <= row.after(change).value();
            if (!safe || !track.isSettled(track.margin(problem.design(change)), 3 * noise)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the last step, corrected until the deterministic constraints hold at its end. A correction takes only their values (Fletcher 1982), where a further step would take all gradients too.
     */
    private Optional<Step> restored(Station here, Step first, double[][] hessian, Units units) {
        Step step = first;
        for (int round = 0; ; round++) {
            double[] end = units.after(step.scaled());
            if (meetsConstraints(here, end, units)) {
                return Optional.of(step);
            }
            if (round == MOST_CORRECTIONS || !Vectors.isFinite(outputs)) {
                return Optional.empty();
            }
            Optional<Step> corrected = Step.solve(
                            here.through(end, outputs), cuts.all(), hessian, units, region.radius())
                    .filter(next -> next.shortfall() == 0
                            && Vectors.distance(next.scaled(), first.scaled()) <= 0.1 * Vectors.norm(first.scaled()));
            if (corrected.isEmpty()) {
                return Optional.empty();
            }
            step = corrected.orElseThrow();
        }
    }

    /** Leaves the objective and the deterministic constraints at the point in {@code outputs}. */
    private boolean meetsConstraints(Station here, double[] point, Units units) {
        evaluator.evaluate(point, outputs);
        boolean met = Vectors.isFinite(outputs);
        for (int i = 1; i < outputs.length; i++) {
            Row row = here.rows().get(i - 1);
            double violation = row.equality() ? Math.abs(outputs[i]) : -outputs[i];
            met &= violation <= Math.max(1e-9, noise * noise) * units.steepness(row);
        }
        return met;
    }

    private DesignResult result(double[] point, Step step, double residual, int iterations) {
        int count = outputs.length - 1;
        Optimum optimum = new Optimum(
                Status.OK,
                "",
                point,
                outputs[0],
                Arrays.copyOfRange(outputs, 1, outputs.length),
                Arrays.copyOf(step.multipliers(), count),
                residual,
                iterations);
        double[] ofTracks = Arrays.copyOfRange(step.multipliers(), count, step.multipliers().length);
        return new DesignResult(optimum, tracks.results(ofTracks), history.toFields());
    }

    private void note(Station here) {
        double least = 0;
        for (Track track : tracks.all()) {
            least = Math.min(least, track.margin(new double[track.tangent().design().length]));
        }
        history.add(here.objective(), -least);
        nearlyFeasible = least > -0.1 ? here : nearlyFeasible;
    }

    private void learn(Station from, Station to, Step step, Units units) {
        boolean[] jumped = cuts.move(from, to, step, units);
        // The multipliers of a relaxed subproblem reflect its penalty, and not the problem.
        if (step.shortfall() == 0) {
            multipliers = step.multipliers();
            curvature.learn(from, to, step, jumped, units);
        }
    }
}
