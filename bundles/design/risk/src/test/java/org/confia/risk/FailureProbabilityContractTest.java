package org.confia.risk;

import org.confia.api.study.Statistic;
import org.confia.conformance.StatisticContract;
import org.confia.numerics.Normal;

class FailureProbabilityContractTest extends StatisticContract {
    @Override
    protected Statistic statistic() {
        return new FailureProbability();
    }

    @Override
    protected double ofNormal(double mean, double std) {
        return Normal.cdf(-mean / std);
    }
}
