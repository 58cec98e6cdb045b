package org.confia.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.confia.api.extension.Option;
import org.confia.api.extension.Options;
import org.confia.api.model.DerivedModel;
import org.confia.api.model.Evaluator;
import org.confia.api.model.Model;
import org.confia.api.run.RunContext;
import org.confia.api.study.DesignVariable;
import org.confia.api.study.Expression;
import org.confia.api.study.Statistic;
import org.confia.api.study.Study;

/** Computes every {@code mean(...)} and {@code std(...)} of a model from the same evaluations. */
final class MomentGroup implements Statistic.Group {
    static final MomentGroup ONLY = new MomentGroup();

    static final Option<String> METHOD = Option.choice(
            "moments",
            "How mean(...) and std(...) are found: from derivatives at the means, or from samples",
            "linear",
            "monte-carlo");

    static final Option<Long> SAMPLES = Option.integer(
                    "samples", "The samples behind each sampled moment; the same ones serve every design")
            .within(2, 1e15)
            .orElse(10_000L);

    private MomentGroup() {}

    @Override
    public Model model(Study study, List<Statistic.Use> uses, Options options, RunContext context) {
        List<Expression> arguments = uses.stream().map(Statistic.Use::argument).toList();
        boolean[] spread = new boolean[uses.size()];
        boolean anySpread = false;
        List<String> names = new ArrayList<>();
        for (int i = 0; i < spread.length; i++) {
            spread[i] = uses.get(i).statistic() instanceof StdStatistic;
            anySpread |= spread[i];
            names.add((spread[i] ? "std(" : "mean(") + arguments.get(i).text() + ")");
        }
        if (!options.get(METHOD).equals("linear")) {
            Model standard = study.standard(arguments);
            long samples = options.get(SAMPLES);
            return ofDesign(
                    study, standard, names, () -> new SampledMoments(study, standard, spread, samples, context));
        }
        if (!anySpread) {
            return study.nominal(arguments);
        }
        Model physical = study.physical(arguments);
        return ofDesign(study, physical, names, () -> new LinearMoments(study, physical, spread));
    }

    /** Returns a model of the design, as costly and as precise as the one it draws on. */
    private static Model ofDesign(Study study, Model base, List<String> outputs, Supplier<Evaluator> evaluators) {
        List<String> design = study.design().stream().map(DesignVariable::name).toList();
        return new DerivedModel(base) {
            @Override
            public List<String> inputs() {
                return design;
            }

            @Override
            public List<String> outputs() {
                return List.copyOf(outputs);
            }

            @Override
            public Evaluator newEvaluator() {
                return evaluators.get();
            }
        };
    }
}
