package org.confia.api.design;

import org.confia.api.study.LimitState;

/**
 * A reliability index that a limit state must reach. A limit state may have several targets in one problem, one for
 * each design point to be followed.
 *
 * @param beta finite in a problem given to an {@link RbdoMethod}; it may be zero or negative
 * @param start where in u to look for its design point first; the origin if nothing is known
 */
public record Target(LimitState limitState, double beta, double[] start) {
    /** Returns a copy with another index. */
    public Target withBeta(double index) {
        return new Target(limitState, index, start);
    }

    /** Returns a copy with another start. */
    public Target withStart(double[] u) {
        return new Target(limitState, beta, u);
    }
}
