package org.confia.tables.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes numbers for people, the same in every locale. */
public final class Digits {
    /** What stands for a value that is missing or not finite. */
    private static final String MISSING = "-";

    private static final Set<String> INDICES =
            Set.of("beta", "target", "verified_beta", "method_beta", "corrected_target", "beta_at_least");
    private static final Set<String> SHARES = Set.of("importance", "mode_correlation", "mechanism");
    private static final Set<String> FOUR_DIGITS = Set.of(
            "p_value",
            "anderson_darling",
            "kolmogorov_smirnov",
            "multiplier",
            "utilisation",
            "ductile_to_brittle",
            "curvatures",
            "inclination",
            "gap",
            "share");
    private static final Set<String> PROBABILITIES =
            Set.of("pf", "interval", "verified_pf", "verified_interval", "first_order", "second_order");

    private Digits() {}

    /** Returns so many significant digits, without trailing zeros, and with an exponent if very large or small. */
    public static String significant(double x, int digits) {
        if (!Double.isFinite(x)) {
            return MISSING;
        }
        BigDecimal rounded = new BigDecimal(x).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = exponent(rounded);
        return exponent >= -4 && exponent < 7
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Returns so many decimals. */
    public static String fixed(double x, int decimals) {
        return Math.abs(x) < 1e7
                ? new BigDecimal(x).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : significant(x, 6);
    }

    /** Returns a probability: three digits and an exponent. */
    public static String probability(double p) {
        if (!(p > 0 && p < 0.1)) {
            return significant(p, p > 0.999 ? 9 : 4);
        }
        BigDecimal rounded = new BigDecimal(p).round(new MathContext(3));
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent).setScale(2, RoundingMode.HALF_UP).toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal x) {
        return x.signum() == 0 ? 0 : x.precision() - x.scale() - 1;
    }

    /** Returns the value of the field at some keys. */
    public static String ofField(List<String> keys, @Nullable Object value) {
        if (value instanceof double[] numbers) {
            return ofField(keys, Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> ofField(keys, item)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double x) {
            return ofNumber(keys, x);
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value == null ? MISSING : value.toString();
    }

    private static String ofNumber(List<String> keys, double x) {
        String key = keys.isEmpty() ? "" : keys.get(keys.size() - 1);
        List<String> owner = keys.subList(0, Math.max(0, keys.size() - 1));
        if (!owner.isEmpty() && SHARES.contains(owner.get(owner.size() - 1))) {
            return fixed(x, 3);
        }
        if (Wording.holdsNames(owner)) {
            return significant(x, 6);
        }
        if (PROBABILITIES.contains(key)) {
            return probability(x);
        }
        if ((INDICES.contains(key) && (x == 0 || Math.abs(x) >= 0.01)) || (key.equals("share") && x < 10)) {
            return fixed(x, 3);
        }
        if (key.startsWith("price")
                || FOUR_DIGITS.contains(key)
                || owner.contains("sensitivity")
                || owner.contains("code_check")) {
            return significant(x, 4);
        }
        return significant(
                x,
                key.equals("cov")
                                || key.equals("evenness")
                                || key.endsWith("error")
                                || key.equals("seconds")
                                || key.endsWith("residual")
                        ? 3
                        : 6);
    }
}
