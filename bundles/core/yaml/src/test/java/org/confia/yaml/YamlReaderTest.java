package org.confia.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.confia.api.Location;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlReaderTest {
    private static final String CLEAN =
            "title: Pórtico\nrandom:\n  aço: {mean: 2, std: 1}\ncorrelation:\n  - [a, b, 0.5]\n";
    private static final Object TREE = Map.of(
            "title", "Pórtico",
            "random", Map.of("aço", Map.of("mean", "2", "std", "1")),
            "correlation", List.of(List.of("a", "b", "0.5")));

    static Node read(String text) {
        return new YamlReader().read("s.yaml", text.getBytes(StandardCharsets.UTF_8), Assertions::fail);
    }

    static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, entry) -> entries.put(key, plain(entry.value())));
            return entries;
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(YamlReaderTest::plain).toList()
                : node.text();
    }

    private static String refusal(String text) {
        return assertThrows(StudyException.class, () -> read(text)).getMessage();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void everyEncodingAndLineEndGivesTheSameTree(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                byte[] bytes = (mark + CLEAN.replace("\n", end)).getBytes(Charset.forName(encoding));
                Node.Mapping root =
                        new YamlReader().read("s.yaml", bytes, warning -> {}).mapping();
                assertEquals(TREE, plain(root));
                assertEquals(
                        new Location("s.yaml", 3, 15),
                        root.require("random")
                                .mapping()
                                .require("aço")
                                .mapping()
                                .require("mean")
                                .location());
            }
        }
    }

    @Test
    void typographyGivesTheSameTree() {
        assertEquals(TREE, plain(read(CLEAN.replace(' ', '\u00A0'))));
        assertEquals(TREE, plain(read(Normalizer.normalize(CLEAN, Normalizer.Form.NFD))));
        assertEquals(
                TREE,
                plain(read(
                        CLEAN.replace("mean", "me\u200Ban").replace(": ", ":\t").replace("- ", "– "))));
        assertEquals(TREE, plain(read(CLEAN + "\t\n\t# note\n\u001A")));
        assertEquals(Map.of("g", "min(a, b)"), plain(read("{g: “min(a, b)”}")));
        assertEquals(Map.of("title", "“Tall” frame"), plain(read("title: “Tall” frame")));
    }

    @Test
    void readsJsonIndentedWithTabs() {
        assertEquals(
                Map.of("a", Map.of("b", List.of("1", "", "x/y"))),
                plain(read("{\n\t\"a\":{\n\t\t\"b\": [\n\t\t\t1,\n\t\t\tnull,\n\t\t\t\"x\\/y\"]\n\t}\n}")));
    }

    @Test
    void nullIsBlankUnlessQuoted() {
        assertEquals(Map.of("a", "", "b", "", "c", "", "d", "null"), plain(read("a: null\nb: ~\nc:\nd: 'null'")));
    }

    @Test
    void aQuotedValueStartsAfterItsQuote() {
        assertEquals(5, read("a: \"x + y\"").mapping().require("a").location().column());
    }

    @Test
    void anchorsAndMergesRepeatValues() {
        assertEquals(
                Map.of("a", Map.of("x", "1", "y", "2"), "b", Map.of("x", "1", "y", "3")),
                plain(read("a: &s {x: 1, y: 2}\nb: {<<: *s, y: 3}")));
    }

    @Test
    void commasWithoutSpacesSeparateWhenAllAreWrittenSo() {
        assertEquals(List.of(List.of("0", "5"), List.of("1", "2.5")), plain(read("[[0,5], [1,2.5]]")));
        assertEquals(Map.of("mean", "2", "std", "1"), plain(read("{mean: 2,std: 1}")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.6,0.8",
                "0,0.5",
                "x1,x2,0.5",
                "1,2",
                "x1,2, 3",
                "0.6,0.8, 1",
                "1e-3,5, 2",
                "3,0.25, 1",
                "1.250,250.5, 2"
            })
    void aCompactListIsRead(String items) {
        assertEquals(List.of(items.split(", ?", -1)), plain(read("[" + items + "]")));
    }

    @Test
    void aSoftHyphenIsDroppedOnlyInsideAWord() {
        assertEquals(Map.of("mean", "1e\u00AD3"), plain(read("me\u00ADan: 1e\u00AD3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: {std: 20,5}                     | 1:10: '20,5' looks like a number with a decimal comma
            a: {mean: 1,5e3, std: 2}           | 1:11: '1,5e3' looks like
            a: [1,5, 2,5]                      | 1:5: '1,5' looks like
            a: [1,000.5]                       | 1:5: '1,000.5' looks like
            a: [1.250,5, 2]                    | 1:5: '1.250,5' looks like
            a: [x, y, -0,5]                    | 1:11: '-0,5' looks like
            a: {mean: 1,250.5}                 | 1:11: '1,250.5' looks like
            a: [0,05]                          | 1:5: '0,05' looks like
            a: {g: min(R, 250) - S, beta: 3}   | 1:8: inside { } or [ ] a comma
            a: [max(x, y), z]                  | 1:5: inside { } or [ ] a comma
            a:¶  b:3                           | 2:3: write an entry as 'name: value'
            a:¶  g = R - S                     | 2:3: write an entry as 'name: value'
            a: {mean:2}                        | 1:5: put a space after the colon
            a:¶→b: 1                           | 2:1: this line is indented with a tab
            a:¶  b: 1¶→c: 2                    | 3:1: this line is indented with a tab
            a: 1¶a: 2                          | 2:1: 'a' is given twice, first on line 1
            a: {b: 1¶c: 2                      | 1:4: the '{' at line 1
            a: "b¶c: 2                         | 1:4: this quote is never closed
            title: Beam: one                   | 1:12: a value that holds ': '
            a: 1¶---¶a: 2                      | 3:1: a second document
            a: !x b                            | 1:4: a value cannot start with '!'
            a: &a [*a]                         | 1:8: '*a' repeats
            `# nothing`                        | 1:1: the file is empty
            """)
    void namesTheCause(String text, String expected) {
        String message = refusal(text.replace('¶', '\n').replace('→', '\t'));
        assertTrue(message.startsWith("s.yaml:" + expected), message);
    }

    @Test
    void reportsEveryFault() {
        assertEquals(3, refusal("a: {x: 1,5}\nb: {y: f(1, 2)}\na: 3").lines().count());
    }

    @Test
    void refusesWhatPassesALimit() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertTrue(refusal(doubling.toString()).contains("limit of 500000"));
        assertTrue(refusal("a: &a " + "x".repeat(1 << 20) + "\nb: [" + "*a, ".repeat(9) + "]")
                .contains("8 MB"));
        assertTrue(refusal("[".repeat(100_000)).contains("limit of 64"));
        assertTrue(
                refusal("a: &a " + "[".repeat(40) + "]".repeat(40) + "\nb: " + "[".repeat(40) + "*a" + "]".repeat(40))
                        .contains("limit of 64"));
        assertTrue(refusal(" ".repeat(TextDecoder.MOST_BYTES + 1)).contains("8 MB"));
    }

    @Test
    void aStrayByteInUtf8IsNotTakenForAnotherEncoding() {
        byte[] bytes = "a: ação\n# ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertTrue(assertThrows(StudyException.class, () -> new YamlReader().read("s", bytes, warning -> {}))
                .getMessage()
                .startsWith("s:2:3:"));
    }

    @Test
    void refusesBinaryAndDamagedFiles() {
        assertTrue(refusal("PK\3\4").contains("workbook"));
        assertTrue(refusal("a: 1\nb: \7").startsWith("s.yaml:2:4: the control character U+0007"));
        byte[] damaged = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 'a', ':', ' ', (byte) 0xE7, 'o'};
        assertTrue(assertThrows(StudyException.class, () -> new YamlReader().read("s", damaged, warning -> {}))
                .getMessage()
                .startsWith("s:1:4:"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Pórtico", "GBK, 钢筋混凝土梁", "Shift_JIS, 鉄筋コンクリート", "windows-1251, Балка"})
    void aFileInACodePageSaysHowItWasRead(String encoding, String title) {
        Charset charset = Charset.forName(encoding);
        String seen = new String(title.getBytes(charset), Charset.forName("windows-1252"));
        String note = "s:2:8: the file is not UTF-8 and was read as Windows-1252, which gives '" + seen + "' here";
        List<String> warnings = new ArrayList<>();
        new YamlReader().read("s", ("a: 1\r\ntitle: " + title + "\r\n").getBytes(charset), warnings::add);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith(note), warnings.get(0));

        byte[] faulty = ("a: 1\ntitle: " + title + "\na: 2").getBytes(charset);
        String message = assertThrows(StudyException.class, () -> new YamlReader().read("s", faulty, warnings::add))
                .getMessage();
        assertTrue(message.contains("given twice") && message.contains(note), message);
    }
}
