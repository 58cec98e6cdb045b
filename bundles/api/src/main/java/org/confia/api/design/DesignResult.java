package org.confia.api.design;

import java.util.List;
import org.confia.api.Fields;
import org.confia.api.Status;
import org.confia.api.optimization.Optimum;

/**
 * Where a design method ended.
 *
 * @param optimum its constraints and multipliers are those of the deterministic part alone; its status is that of the
 *     whole problem
 * @param targets one for each target, in order
 * @param details further fields for the top level of the result. The task may add to them, so each result needs its own
 */
public record DesignResult(Optimum optimum, List<TargetResult> targets, Fields details) {
    /** Copies the targets. */
    public DesignResult {
        targets = List.copyOf(targets);
    }

    /** Returns a copy that ended otherwise, for the reason given. */
    public DesignResult withStatus(Status status, String message) {
        Optimum ended = new Optimum(
                status,
                message,
                optimum.point(),
                optimum.objective(),
                optimum.constraints(),
                optimum.multipliers(),
                optimum.kktResidual(),
                optimum.iterations());
        return new DesignResult(ended, targets, details);
    }
}
