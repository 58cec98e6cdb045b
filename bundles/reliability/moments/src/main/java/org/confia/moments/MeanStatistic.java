package org.confia.moments;

import org.confia.api.extension.ConfiaId;
import org.confia.api.study.Statistic;
import org.osgi.service.component.annotations.Component;

/** {@code mean(...)}: to first order the value at the means, or else the mean of common random samples. */
@Component(service = Statistic.class)
@ConfiaId("mean")
public final class MeanStatistic extends MomentStatistic {
    @Override
    public String description() {
        return "The mean of a formula, in an objective or a constraint";
    }
}
