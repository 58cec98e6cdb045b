package org.confia.materials;

import java.util.List;
import java.util.Optional;
import org.confia.api.extension.ConfiaId;
import org.confia.api.extension.Option;
import org.confia.api.structure.MaterialType;
import org.osgi.service.component.annotations.Component;

/**
 * Mazars's (1984) damage law in one dimension. The equivalent strain is the strain in tension, and {@code sqrt(2) nu
 * |strain|} in compression. With q its greatest value so far, beyond e0, the stress is {@code E strain (e0 (1 - A)/q +
 * A exp(-B (q - e0)))}. Tension and compression each have their own A, B and q, so that cracks close.
 */
@Component(service = MaterialType.class)
@ConfiaId("mazars")
public final class Mazars implements MaterialType {
    private static final int E = 0;
    private static final int NU = 1;
    private static final int E0 = 2;
    private static final int AT = 3;
    private static final int HISTORY_COLUMN = 8;
    private static final double ROOT_TWO = Math.sqrt(2);

    @Override
    public String description() {
        return "Concrete with Mazars's damage in tension and in compression";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                Elastic.MODULUS,
                Option.number("nu", "Poisson's ratio").between(0, 0.5).required(),
                Option.number("e0", "strain at which damage starts").positive().required(),
                Option.number("At", "A in tension").within(0, Double.MAX_VALUE).required(),
                Option.number("Bt", "B in tension").positive().required(),
                Option.number("Ac", "A in compression")
                        .within(0, Double.MAX_VALUE)
                        .required(),
                Option.number("Bc", "B in compression").positive().required());
    }

    @Override
    public Optional<String> shearModulus() {
        return Optional.of("E/(2*(1 + nu))");
    }

    @Override
    public int historySize() {
        return 2;
    }

    @Override
    public void respond(double[] p, double strain, double[] committed, double[] trial, int at, double[] response) {
        int side = strain > 0 ? 0 : 1;
        double equivalent = strain > 0 ? strain : -ROOT_TWO * p[NU] * strain;
        boolean loading = equivalent >= committed[at + side];
        double q = loading ? equivalent : committed[at + side];
        trial[at + side] = q > p[E0] ? q : 0;
        trial[at + 1 - side] = committed[at + 1 - side];
        double intact = 1;
        double slope = 1;
        if (q > p[E0]) {
            double a = p[AT + 2 * side];
            double b = p[AT + 2 * side + 1];
            double decay = a * Decay.of(b * (q - p[E0]));
            intact = p[E0] * (1 - a) / q + decay;
            slope = loading ? decay * (1 - b * q) : intact;
            // With A above 1 the formula leaves the range of a damage, at first and again at large strains.
            if (intact > 1 || intact < 0) {
                intact = slope = intact > 1 ? 1 : 0;
            }
        }
        response[0] = p[E] * intact * strain;
        response[1] = p[E] * slope;
    }

    @Override
    public boolean differentiable() {
        return true;
    }

    @Override
    public double differentiate(double[] p, double strain, double[] committed, int at, double[][] partials) {
        int side = strain > 0 ? 0 : 1;
        double perStrain = strain > 0 ? 1 : -ROOT_TWO * p[NU];
        boolean loading = perStrain * strain >= committed[at + side];
        double q = loading ? perStrain * strain : committed[at + side];
        double[] stress = partials[0];
        double[] greatest = partials[1 + side];
        partials[2 - side][HISTORY_COLUMN + 1 - side] = 1;
        if (loading && q > p[E0]) {
            greatest[0] = perStrain;
            greatest[1 + NU] = side * q / p[NU];
        } else if (q > p[E0]) {
            greatest[HISTORY_COLUMN + side] = 1;
        }
        double intact = 1;
        if (q > p[E0]) {
            int first = AT + 2 * side;
            double a = p[first];
            double b = p[first + 1];
            double decay = Decay.of(b * (q - p[E0]));
            double unbounded = p[E0] * (1 - a) / q + a * decay;
            intact = Math.max(0, Math.min(1, unbounded));
            double elastic = intact == unbounded ? p[E] * strain : 0;
            double byQ = -elastic * (p[E0] * (1 - a) / (q * q) + a * b * decay);
            stress[0] = byQ * greatest[0];
            stress[1 + NU] = byQ * greatest[1 + NU];
            stress[HISTORY_COLUMN + side] = byQ * greatest[HISTORY_COLUMN + side];
            stress[1 + E0] = elastic * ((1 - a) / q + a * b * decay);
            stress[1 + first] = elastic * (decay - p[E0] / q);
            stress[2 + first] = -elastic * a * (q - p[E0]) * decay;
        }
        stress[0] += p[E] * intact;
        stress[1 + E] = intact * strain;
        return p[E] * intact * strain;
    }
}
