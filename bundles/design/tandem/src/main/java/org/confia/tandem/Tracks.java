package org.confia.tandem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.confia.api.design.DesignProblem;
import org.confia.api.design.Target;
import org.confia.api.design.TargetResult;
import org.confia.api.optimization.OptimizationProblem;
import org.confia.design.methods.internal.LimitStates;
import org.confia.design.methods.internal.Tangent;
import org.confia.numerics.Vectors;
import org.confia.tandem.Track.Sighting;

/**
 * Decides where the limit states are evaluated. One evaluation gives all of them, so a track borrows another's point
 * whenever that is near enough to its own: very near for an active limit state, and ever farther for a safer one. No
 * limit state is ever left out, yet those far from active cost no calls.
 */
final class Tracks {
    private static final int MOST_PER_TARGET = 4;
    private static final int MOST_REFINED = 12;
    private static final int REFINEMENTS = 4;

    private final LimitStates states;
    private final OptimizationProblem bounds;
    private final List<Target> targets;
    private final List<Track> tracks = new ArrayList<>();
    private final int[] counts;
    private final Map<Integer, double[]> leads = new TreeMap<>();

    /** The part of the radius by which a tangent may miss its worst point before more are taken. */
    private double astray = 0.3;

    Tracks(DesignProblem problem) {
        states = LimitStates.sharing(problem);
        targets = problem.targets();
        bounds = problem.deterministic();
        counts = new int[targets.size()];
    }

    List<Track> all() {
        return tracks;
    }

    double precision() {
        return states.precision();
    }

    /** From now on, keeps the tracks close to their worst points, at the price of more calls for each design. */
    void tighten() {
        astray = 0.03;
    }

    /** Starts one track for each target, and returns what each shows. */
    List<Sighting> begin(double[] design) {
        Tangent[] first = new Tangent[targets.size()];
        for (int i = 0; i < first.length; i++) {
            double[] u = targets.get(i).start();
            for (int k = i; k < first.length; k++) {
                if (first[k] == null && Vectors.distance(u, targets.get(k).start()) <= 0.1) {
                    first[k] = states.tangent(k, u, design);
                }
            }
            tracks.add(new Track(i, targets.get(i).beta(), first[i], Vectors.norm(u) > 0, bounds));
            counts[i]++;
        }
        return present();
    }

    /**
     * Returns what each track shows at a new design, without moving the tracks.
     *
     * @param slack how far even an active track may be from its own point
     */
    List<Sighting> survey(double[] design, double slack) {
        double[] step = Vectors.plus(design, -1, tracks.get(0).tangent().design());
        double[] margins = new double[tracks.size()];
        Integer[] order = new Integer[tracks.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = k;
            margins[k] = tracks.get(k).margin(step);
        }
        Arrays.sort(order, (a, b) -> Double.compare(margins[a], margins[b]));
        List<double[]> points = new ArrayList<>();
        int[] pointOf = new int[order.length];
        for (int k : order) {
            pointOf[k] = borrow(
                    points,
                    tracks.get(k).present().worst(),
                    Math.max(slack, tracks.get(k).borrowing(margins[k])));
        }
        for (Track track : tracks) {
            if (counts[track.target()] == 1) {
                // The optimum often lies where the mode that was left is as likely as the present one.
                track.left().ifPresent(u -> borrow(points, u, slack));
            }
        }
        Tangent[] tangents = new Tangent[order.length];
        double[][] values = new double[points.size()][targets.size()];
        for (int p = 0; p < points.size(); p++) {
            for (int k = 0; k < tangents.length; k++) {
                if (pointOf[k] == p) {
                    tangents[k] = states.tangent(tracks.get(k).target(), points.get(p), design);
                    tracks.get(k).learn(tangents[k]);
                }
            }
            states.values(points.get(p), design, values[p]);
        }
        for (int rank = 0; rank < Math.min(MOST_REFINED, order.length); rank++) {
            tangents[order[rank]] = refined(tracks.get(order[rank]), tangents[order[rank]]);
        }
        noteLeads(points, values, tangents);
        List<Sighting> sightings = new ArrayList<>();
        for (int k = 0; k < tangents.length; k++) {
            sightings.add(tracks.get(k).sight(tangents[k]));
        }
        return sightings;
    }

    /** A tangent far from the worst point would mislead the next step, so a few more are taken at the same design. */
    private Tangent refined(Track track, Tangent first) {
        Tangent best = first;
        for (int step = 0; step < REFINEMENTS && best.isFinite() && track.isAstray(best, astray); step++) {
            Tangent next = states.tangent(track.target(), track.sight(best).worst(), best.design());
            if (!next.isFinite()) {
                break;
            }
            track.learn(next);
            best = next.value() < best.value() ? next : best;
        }
        return best;
    }

    /** Returns the place of the nearest planned point within reach, planning one if there is none. */
    private static int borrow(List<double[]> points, double[] wanted, double reach) {
        int nearest = -1;
        double least = reach;
        for (int p = 0; p < points.size(); p++) {
            double distance = Vectors.distance(points.get(p), wanted);
            if (distance <= least) {
                least = distance;
                nearest = p;
            }
        }
        if (nearest >= 0) {
            return nearest;
        }
        points.add(Vectors.norm(wanted) <= reach ? new double[wanted.length] : wanted);
        return points.size() - 1;
    }

    /** A point within the target at which a limit state fails, and by more than its tracks know, shows another mode. */
    private void noteLeads(List<double[]> points, double[][] values, Tangent[] tangents) {
        double[] known = new double[targets.size()];
        for (int k = 0; k < tangents.length; k++) {
            Track track = tracks.get(k);
            double least = Math.min(0, tangents[k].measure(track.beta())) - 0.02 * tangents[k].slope();
            known[track.target()] = Math.min(known[track.target()], least);
        }
        leads.clear();
        for (int p = 0; p < points.size(); p++) {
            double radius = Vectors.norm(points.get(p));
            for (int i = 0; i < known.length; i++) {
                if (values[p][i] < known[i] && radius <= targets.get(i).beta() + 1e-9) {
                    known[i] = values[p][i];
                    leads.put(i, points.get(p));
                }
            }
        }
    }

    /** Moves the tracks on to the last survey, and returns what they show, with any new tracks last. */
    List<Sighting> accept(List<Sighting> sightings, boolean followLeads) {
        for (int k = 0; k < sightings.size(); k++) {
            tracks.get(k).moveTo(sightings.get(k));
        }
        for (Map.Entry<Integer, double[]> lead : leads.entrySet()) {
            int target = lead.getKey();
            if (followLeads && counts[target] < MOST_PER_TARGET) {
                Tangent tangent = states.tangent(
                        target, lead.getValue(), tracks.get(0).tangent().design());
                if (tangent.isFinite()) {
                    tracks.add(new Track(target, targets.get(target).beta(), tangent, true, bounds));
                    counts[target]++;
                }
            }
        }
        return present();
    }

    private List<Sighting> present() {
        List<Sighting> all = new ArrayList<>();
        for (Track track : tracks) {
            all.add(track.present());
        }
        return all;
    }

    /** Returns how each target stands, by its lowest track, given each track's multiplier. */
    List<TargetResult> results(double[] multipliers) {
        Track[] lowest = new Track[targets.size()];
        double[] prices = new double[targets.size()];
        for (int k = 0; k < tracks.size(); k++) {
            Track track = tracks.get(k);
            int i = track.target();
            prices[i] += multipliers[k] * track.tangent().slope();
            if (lowest[i] == null
                    || track.tangent().measure(track.beta())
                            < lowest[i].tangent().measure(track.beta())) {
                lowest[i] = track;
            }
        }
        List<TargetResult> results = new ArrayList<>();
        for (int i = 0; i < prices.length; i++) {
            results.add(new TargetResult(lowest[i].present().worst(), Double.NaN, prices[i]));
        }
        return results;
    }
}
