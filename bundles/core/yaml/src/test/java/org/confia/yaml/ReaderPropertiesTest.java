package org.confia.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.confia.api.Fault;
import org.confia.api.Location;
import org.confia.api.Node;
import org.confia.api.StudyException;

class ReaderPropertiesTest {
    private static final Node.Entry VARIABLE = new Node.Entry("a", Location.CODE, Node.of(Map.of(), Location.CODE));

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(
                        "a",
                        "1",
                        "1,5",
                        ".",
                        ": ",
                        ":",
                        "- ",
                        "? ",
                        ", ",
                        ";",
                        "[",
                        "]",
                        "{",
                        "}",
                        "(",
                        ")",
                        "\n",
                        "\n  ",
                        "\t",
                        " ",
                        "\"",
                        "'",
                        "“",
                        "”",
                        "&a ",
                        "*a",
                        "<<: ",
                        "!",
                        "!!str ",
                        "|",
                        ">",
                        "#",
                        "%",
                        "%YAML 9",
                        "---",
                        "...",
                        "\\",
                        "\\U",
                        "\\xZ",
                        "FFFFFFFF",
                        "~",
                        "σ",
                        "😀",
                        "@")
                .list()
                .ofMaxSize(14)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Object> trees() {
        Arbitrary<String> words = Arbitraries.strings()
                .withChars("ab σç,:#[]{}-*&!'1.")
                .ofMaxLength(6)
                .map(word -> "x" + word);
        return Arbitraries.<Object>recursive(
                words::asGeneric,
                inner -> Arbitraries.oneOf(
                        inner.list().ofMaxSize(3).asGeneric(),
                        Arbitraries.maps(words, inner).ofMaxSize(3).asGeneric(),
                        inner),
                3);
    }

    @Property(seed = "1", tries = 5000)
    void anyTextGivesATreeOrALocatedFault(@ForAll("soup") String text) {
        readsOrLocates(text.getBytes(StandardCharsets.UTF_8), text.lines().count() + 1);
    }

    @Property(seed = "2", tries = 1000)
    void anyBytesGiveATreeOrALocatedFault(@ForAll byte[] bytes) {
        readsOrLocates(bytes, bytes.length + 1L);
    }

    @Property(seed = "3", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void aTreeSurvivesBeingWrittenAsJson(@ForAll("trees") Object tree) {
        assertEquals(tree, YamlReaderTest.plain(YamlReaderTest.read(json(tree))));
    }

    private static void readsOrLocates(byte[] content, long lines) {
        for (Runnable reading : List.<Runnable>of(
                () -> new YamlReader().read("s", content, warning -> {}),
                () -> new CsvReader().read("s", content, VARIABLE, warning -> {}))) {
            try {
                reading.run();
            } catch (StudyException e) {
                assertFalse(e.faults().isEmpty());
                for (Fault fault : e.faults()) {
                    Location at = fault.location();
                    assertTrue(at.line() >= 1 && at.line() <= lines && at.column() >= 1, fault::toString);
                }
            }
        }
    }

    private static String json(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(e -> json(e.getKey()) + ":" + json(e.getValue()))
                    .collect(Collectors.joining(",\n\t", "{", "}"));
        }
        return tree instanceof List<?> list
                ? list.stream().map(ReaderPropertiesTest::json).collect(Collectors.joining(",", "[", "]"))
                : "\"" + tree + "\"";
    }
}
