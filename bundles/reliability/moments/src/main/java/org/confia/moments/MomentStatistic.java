package org.confia.moments;

import java.util.List;
import java.util.Optional;
import org.confia.api.extension.Option;
import org.confia.api.extension.Options;
import org.confia.api.model.Model;
import org.confia.api.run.RunContext;
import org.confia.api.study.Expression;
import org.confia.api.study.Statistic;
import org.confia.api.study.Study;

/** A statistic that {@link MomentGroup} computes. */
abstract class MomentStatistic implements Statistic {
    @Override
    public List<Option<?>> options() {
        return List.of(MomentGroup.METHOD, MomentGroup.SAMPLES);
    }

    @Override
    public Model model(Study study, Expression argument, Options options, RunContext context) {
        return MomentGroup.ONLY.model(study, List.of(new Use(this, argument)), options, context);
    }

    @Override
    public Optional<Group> group() {
        return Optional.of(MomentGroup.ONLY);
    }
}
