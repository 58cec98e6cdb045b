package org.confia.engine.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.confia.api.Faults;
import org.confia.api.Location;
import org.confia.api.StudyException;
import org.confia.formula.internal.Term;

/** A function that formulas can call. */
interface Callable {
    /** Returns the term of one call; throws a {@link StudyException} if the arguments do not suit. */
    Term call(List<Argument> arguments, Location at);

    /** Throws unless the number of arguments is within the range. */
    static void requireCount(String signature, int fewest, int most, int given, Location at) {
        if (given < fewest || given > most) {
            String range = fewest == most
                    ? Integer.toString(most)
                    : most == Integer.MAX_VALUE ? "at least " + fewest : fewest + " to " + most;
            throw new StudyException(
                    at, signature + " takes " + range + (most == 1 ? " argument" : " arguments") + ", not " + given);
        }
    }

    /** Returns the values of the arguments, or throws the faults of them all. */
    static List<Term> values(List<Argument> arguments) {
        return values(arguments, Argument::term);
    }

    /** Binds each item, or throws the faults of them all. */
    static <T> List<Term> values(List<T> items, Function<T, Term> binding) {
        List<Term> terms = new ArrayList<>(items.size());
        try {
            for (T item : items) {
                terms.add(binding.apply(item));
            }
        } catch (StudyException first) {
            Faults faults = new Faults();
            first.faults().forEach(fault -> faults.add(fault.location(), fault.message()));
            items.subList(terms.size() + 1, items.size()).forEach(item -> faults.attempt(() -> binding.apply(item)));
            faults.throwIfAny();
        }
        return terms;
    }
}
