package org.confia.api.study;

import java.util.List;
import java.util.Optional;
import org.confia.api.extension.Extension;
import org.confia.api.extension.Options;
import org.confia.api.model.Model;
import org.confia.api.run.RunContext;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A function of the design that sums up a random quantity, such as {@code std(...)}. Its id is its name in objectives
 * and constraints, and its options stand among the task's.
 */
@ConsumerType
public interface Statistic extends Extension {
    /** Returns whether its argument is the name of a limit state, and not a formula. */
    default boolean takesLimitState() {
        return false;
    }

    /** Returns a differentiable model from the design to the statistic of the argument. */
    Model model(Study study, Expression argument, Options options, RunContext context);

    /**
     * Returns the group that computes this statistic together with others, as from one set of samples. All calls in one
     * model whose statistics return equal groups then go to that group at once. Those statistics must declare the same
     * options.
     */
    default Optional<Group> group() {
        return Optional.empty();
    }

    /** One call in a formula. */
    record Use(Statistic statistic, Expression argument) {}

    /** Computes several calls of statistics at less cost than each by itself. */
    @ConsumerType
    interface Group {
        /** Returns a model from the design to one output for each use, in order, as its statistic's own model gives it. */
        Model model(Study study, List<Use> uses, Options options, RunContext context);
    }
}
