package org.confia.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.confia.api.StudyException;
import org.confia.api.model.Evaluator;
import org.confia.api.model.Model;
import org.confia.api.probability.JointDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The map from u and d to the physical variables; NaN where the design allows no distribution. The derivative with
 * respect to u is analytic. That with respect to d, through the distributions' parameters and the correlation correction,
 * is a central difference of the map itself: about ten digits for any family, at no model call.
 */
final class TransformModel implements Model {
    private final Uncertainty uncertainty;
    private final List<String> inputs;
    private final int[] slots;
    private final int designSize;
    /** The design variables that are not random, and so pass straight through. */
    private final int[] plain;
    /** The design, if it is held and so is no input. */
    private final double @Nullable [] design;

    TransformModel(Uncertainty uncertainty, double @Nullable [] design) {
        this.uncertainty = uncertainty;
        this.design = design;
        slots = uncertainty.random().stream().mapToInt(RandomVariable::slot).toArray();
        designSize = uncertainty.design().size();
        Set<Integer> random = Arrays.stream(slots).boxed().collect(Collectors.toSet());
        plain = IntStream.range(0, designSize).filter(j -> !random.contains(j)).toArray();
        List<String> names = new ArrayList<>(
                uncertainty.random().stream().map(RandomVariable::name).toList());
        if (design == null) {
            names.addAll(uncertainty.variables().subList(0, designSize));
        }
        inputs = List.copyOf(names);
    }

    @Override
    public List<String> inputs() {
        return inputs;
    }

    @Override
    public List<String> outputs() {
        return uncertainty.variables();
    }

    @Override
    public Model holding(double[] last) {
        return design == null && last.length == designSize
                ? new TransformModel(uncertainty, last.clone())
                : Model.super.holding(last);
    }

    @Override
    public Evaluator newEvaluator() {
        return new Transforming();
    }

    private final class Transforming implements Evaluator {
        private final int n = slots.length;
        private final int free = inputs.size() - n;
        private final double[] d = design == null ? new double[designSize] : design;
        private final double[] u = new double[n];
        private final double[] x = new double[n];
        private final double[] standardRates = new double[n];
        private final double[] physicalRates = new double[n];
        private final double[][] standardColumns = new double[n][];
        private final double[][] physicalColumns = new double[n][];
        private final DesignSlopes designSlopes = new DesignSlopes(uncertainty, u, free);

        private Uncertainty.State state = uncertainty.atStart();
        private @Nullable JointDistribution joint;

        @Override
        public void evaluate(double[] in, double[] out) {
            System.arraycopy(in, 0, u, 0, n);
            System.arraycopy(in, n, d, 0, free);
            designSlopes.forget();
            JointDistribution at = locate();
            if (at == null) {
                Arrays.fill(x, Double.NaN);
            } else {
                at.toPhysical(u, x);
            }
            System.arraycopy(d, 0, out, 0, designSize);
            for (int i = 0; i < n; i++) {
                out[slots[i]] = x[i];
            }
        }

        private @Nullable JointDistribution locate() {
            if (!state.suits(d)) {
                state = uncertainty.at(d);
            }
            try {
                joint = n == 0 ? null : state.joint();
            } catch (StudyException outOfRange) {
                joint = null;
            }
            return joint;
        }

        @Override
        public void pullBack(double[] weights, double[] gradient) {
            for (int i = 0; i < n; i++) {
                physicalRates[i] = weights[slots[i]];
            }
            if (joint == null) {
                Arrays.fill(standardRates, Double.NaN);
            } else {
                joint.pullBack(u, x, physicalRates, standardRates);
            }
            System.arraycopy(standardRates, 0, gradient, 0, n);
            for (int j = 0; j < free; j++) {
                double[] slopes = designSlopes.of(j, state);
                double sum = 0;
                for (int i = 0; i < slopes.length; i++) {
                    sum += physicalRates[i] == 0 ? 0 : physicalRates[i] * slopes[i];
                }
                gradient[n + j] = sum;
            }
            for (int k = 0; free > 0 && k < plain.length; k++) {
                gradient[n + plain[k]] += weights[plain[k]];
            }
        }

        @Override
        public void pushForward(double[] direction, double[] change) {
            System.arraycopy(direction, 0, standardRates, 0, n);
            if (joint == null) {
                Arrays.fill(physicalRates, Double.NaN);
            } else {
                joint.pushForward(u, x, standardRates, physicalRates);
            }
            Arrays.fill(change, 0);
            for (int j = 0; j < free; j++) {
                change[j] = direction[n + j];
                if (change[j] != 0) {
                    double[] slopes = designSlopes.of(j, state);
                    for (int i = 0; i < slopes.length; i++) {
                        physicalRates[i] += change[j] * slopes[i];
                    }
                }
            }
            for (int i = 0; i < n; i++) {
                change[slots[i]] = physicalRates[i];
            }
        }

        @Override
        public void evaluateBlock(double[][] in, double[][] out, int count) {
            JointDistribution at = count > 0 && readOneDesign(in, count) ? locate() : null;
            if (at == null) {
                Evaluator.super.evaluateBlock(in, out, count);
                return;
            }
            for (int i = 0; i < n; i++) {
                standardColumns[i] = in[i];
                physicalColumns[i] = out[slots[i]];
            }
            at.toPhysical(standardColumns, physicalColumns, count);
            for (int j : plain) {
                Arrays.fill(out[j], 0, count, d[j]);
            }
        }

        /** Reads the design of a block, and returns false if its points do not share one. */
        private boolean readOneDesign(double[][] in, int count) {
            for (int j = 0; j < free; j++) {
                d[j] = in[n + j][0];
                for (int k = 1; k < count; k++) {
                    if (in[n + j][k] != d[j]) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
