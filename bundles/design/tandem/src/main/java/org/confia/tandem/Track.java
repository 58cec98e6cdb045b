package org.confia.tandem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.confia.api.optimization.OptimizationProblem;
import org.confia.design.methods.internal.Tangent;
import org.confia.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Follows one worst point of a limit state on the sphere of its target, at one step for each design. */
final class Track {
    /** A limit state is taken to bend by no more than this in u, in units of beta. */
    private static final double CURVATURE = 0.5;

    private static final double SETTLED = 0.02;
    private static final double PINNED_REACH = 1;
    private static final int MEMORY = 4;

    /** Farther from active than this, in units of beta, a plane is good enough, unless the track is restless. */
    private static final double MODELLED_MARGIN = 2;

    /** After so many tangents out of reach of their worst points, steps by the plane alone are likely to cycle. */
    private static final int RESTLESS = 2;

    /** A move by this part of the radius from one settled point to another is a change of the mode of failure. */
    private static final double JUMP = 0.3;

    private final int target;
    private final double beta;
    private final boolean pinned;
    private final OptimizationProblem bounds;
    private final List<Tangent> seen = new ArrayList<>();
    private Sighting present;
    private int misses;
    private double @Nullable [] left;

    /**
     * What a tangent shows of the performance measure at its design.
     *
     * @param worst where the worst point is thought to be
     */
    record Sighting(Tangent tangent, double[] worst, double measure, double[] gradient) {
        /** Returns the performance measure over the design and any auxiliary variables. */
        Row row(int size) {
            double lag = Vectors.distance(tangent.u(), worst);
            double doubt = 0.5 * CURVATURE * lag * lag * tangent.slope();
            return new Row(measure, Arrays.copyOf(gradient, size), false, lag, doubt);
        }
    }

    /** A pinned track stays near its own point, since it may be on one of several failure modes. */
    Track(int target, double beta, Tangent first, boolean pinned, OptimizationProblem bounds) {
        this.target = target;
        this.beta = beta;
        this.pinned = pinned;
        this.bounds = bounds;
        present = ofPlane(first, beta);
        if (isWorthModelling(first)) {
            seen.add(first);
        }
    }

    /** Learns from a new tangent how the limit state bends. */
    void learn(Tangent at) {
        double margin = at.measure(beta) / at.slope();
        if (isOnSphere(at, beta) && margin >= 0 && lag(at) > Math.sqrt(margin / CURVATURE)) {
            misses++;
        }
        if (isWorthModelling(at)) {
            seen.add(at);
            if (seen.size() > MEMORY) {
                seen.remove(0);
            }
        }
    }

    /** Reads a tangent in the light of all that has been learnt. */
    Sighting sight(Tangent at) {
        if (seen.size() < 2 || !isWorthModelling(at)) {
            return ofPlane(at, beta);
        }
        Bending bending = new Bending(at, beta, seen, new Units(bounds, at.design()));
        double[] worst = bending.worst();
        return new Sighting(at, worst, bending.value(worst), bending.byDesign(worst));
    }

    void moveTo(Sighting next) {
        Tangent last = tangent();
        if (lag(last) <= SETTLED
                && lag(next.tangent()) <= SETTLED
                && Vectors.distance(last.u(), next.tangent().u()) > JUMP * Math.abs(beta)) {
            left = last.u();
        }
        present = next;
    }

    /** Returns the worst point of the last mode that the track jumped from. */
    Optional<double[]> left() {
        return Optional.ofNullable(left);
    }

    int target() {
        return target;
    }

    double beta() {
        return beta;
    }

    Sighting present() {
        return present;
    }

    Tangent tangent() {
        return present.tangent();
    }

    /** Returns the index less its target that is expected after a step of the design. */
    double margin(double[] step) {
        Tangent tangent = tangent();
        double measure = tangent.measure(beta) + Vectors.dot(tangent.byDesign(), step);
        return tangent.slope() > 0 ? measure / tangent.slope() : Double.POSITIVE_INFINITY;
    }

    /** Returns how far from the worst point the limit state may be linearised and still show that it is inactive. */
    private double reach(double margin) {
        double reach = Math.sqrt(Math.max(0, margin) / CURVATURE);
        return pinned ? Math.min(PINNED_REACH, reach) : reach;
    }

    /** Returns how far from its worst point the track may borrow a point, and still be settled there. */
    double borrowing(double margin) {
        return reach(margin) - Vectors.distance(present.worst(), tangent().worst(beta));
    }

    /** Both the plane and the model of the bending must bear out the point. */
    boolean isSettled(double margin, double noise) {
        double lag = Math.max(lag(tangent()), Vectors.distance(tangent().u(), present.worst()));
        return lag <= Math.max(Math.max(SETTLED, noise), reach(margin));
    }

    /**
     * Returns whether a tangent on the sphere is of a limit state near to active, and farther from its worst point than
     * some part of the radius.
     */
    boolean isAstray(Tangent at, double part) {
        return isOnSphere(at, beta) && at.measure(beta) < 0.5 * at.slope() && lag(at) > part * beta;
    }

    private double lag(Tangent at) {
        return Vectors.distance(at.u(), at.worst(beta));
    }

    private static Sighting ofPlane(Tangent at, double beta) {
        return new Sighting(at, at.worst(beta), at.measure(beta), at.byDesign());
    }

    private boolean isWorthModelling(Tangent at) {
        return at.isFinite()
                && at.slope() > 0
                && isOnSphere(at, beta)
                && Vectors.norm(at.u()) < 1.01 * beta
                && (misses >= RESTLESS || at.measure(beta) < MODELLED_MARGIN * at.slope());
    }

    private static boolean isOnSphere(Tangent at, double beta) {
        return beta > 0 && Vectors.norm(at.u()) > 0.99 * beta;
    }
}
