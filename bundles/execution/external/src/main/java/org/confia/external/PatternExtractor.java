package org.confia.external;

import java.util.List;
import java.util.regex.Pattern;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.confia.api.extension.Option;
import org.confia.api.study.StudyBuilder;

/** Reads the group of a regular expression. */
final class PatternExtractor implements Extractor {
    private static final Option<String> MATCH = Option.choice("match", "Which match to take", "only", "first", "last");
    /** What, right after the group, shows that it caught only the start of a number. */
    private static final Pattern REST_OF_NUMBER = Pattern.compile("\\d|\\.\\d|[eEdD][+-]?\\d");

    /** What, after a whole number, may be its decimal comma and fraction, and not the next item of a list. */
    private static final Pattern FRACTION = Pattern.compile(",\\d++(?![.,]\\d)");

    /** A place after a sign, among the digits, or in the exponent. */
    private static final Pattern INSIDE_NUMBER =
            Pattern.compile("(?<=[-−.\\d])[\\d.]|(?<=[.\\d][eEdD])[+-]\\d+(?![.\\d])|(?<=[.\\d][eEdD]\\+)\\d");

    private final Pattern pattern;
    private final String match;

    PatternExtractor(Node.Mapping keys, StudyBuilder study) {
        match = study.options(keys, List.of(MATCH), "file", "pattern").get(MATCH);
        pattern = Output.pattern(keys.require("pattern"));
        if (pattern.matcher("").groupCount() != 1) {
            throw new StudyException(
                    keys.require("pattern").location(),
                    "the pattern needs exactly one group, around the number, as in 'tip = (\\S+)'");
        }
    }

    @Override
    public String find(String content) throws RunFailure {
        var matches = pattern.matcher(content)
                .results()
                .filter(found -> found.group(1) != null)
                .toList();
        if (matches.isEmpty()) {
            throw RunFailure.unreadable("nothing matches its pattern");
        }
        if (matches.size() > 1 && match.equals("only")) {
            throw RunFailure.unreadable("its pattern matches " + matches.size()
                    + " times; narrow it, or add 'match: first' or 'match: last'");
        }
        var chosen = matches.get(match.equals("last") ? matches.size() - 1 : 0);
        boolean tailLost = REST_OF_NUMBER
                .matcher(content)
                .region(chosen.end(1), content.length())
                .lookingAt();
        boolean headLost = INSIDE_NUMBER
                .matcher(content)
                .region(chosen.start(1), content.length())
                .useTransparentBounds(true)
                .lookingAt();
        if (tailLost || headLost) {
            throw RunFailure.unreadable(
                    "its pattern catches '" + chosen.group(1) + "', which is only part of a number; use (\\S+)");
        }
        boolean endsPattern = chosen.end(1) == chosen.end() && chosen.group(1).matches("\\s*[+-]?\\d+");
        if (endsPattern
                && FRACTION.matcher(content)
                        .region(chosen.end(), content.length())
                        .lookingAt()) {
            throw RunFailure.unreadable(
                    "its pattern catches '" + chosen.group(1) + "', which a decimal comma may follow;"
                            + " have the program print decimal points or, if the comma parts two numbers, end the pattern with it");
        }
        return chosen.group(1);
    }
}
