package org.confia.yaml;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.confia.api.Location;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.confia.api.study.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
    private final List<String> warnings = new ArrayList<>();

    private DataReader.Column read(String csv, String keys) {
        byte[] content = csv.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8);
        return new CsvReader()
                .read("d.csv", content, new Node.Entry("fc", Location.CODE, YamlReaderTest.read(keys)), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fc¶30.5¶-2¶1250.25",
                "fc¶30,5¶-2¶1250,25",
                "no,fc¶1,30.5¶2,-2¶3,1250.25¶",
                "no,fc¶1,\"30,5\"¶2,−2¶3,\"1.250,25\"",
                "\"no\", \"fc\"¶1, 30.5¶2, -2¶3,\"1,250.25\"",
                "sep=;¶Cube tests, batch 2;;¶;;¶no;FC;note¶;MPa;¶1;30,5;\"a;¶b\"¶;;¶¶2;-2¶3;1\u00A0250,25;¶4;;lost",
                "no,fc,note¶1,30.5¶2,-2,cracked¶3,1250.25¶Source: our laboratory",
                "no,fc,age¶1,30.5,28¶2,-2,28¶3,1250.25,7",
                "no,fc,age¶1,\"30,5\",28¶2,-2,28¶3,\"1250,25\",7",
                "no→fc¶1→3.05E+01¶no→fc¶2→-2.0¶3→1'250.25¶# end",
            })
    void readsWhatSpreadsheetsSave(String csv) {
        assertArrayEquals(new double[] {30.5, -2, 1250.25}, read(csv, "{}").values());
        assertEquals(List.of(), warnings);
    }

    @Test
    void findsAHeadingThatHoldsACommaAndCountsMissingValues() {
        DataReader.Column column = read("no;f, MPa¶1;n/a¶2;3,5", "column: f, MPa");
        assertArrayEquals(new double[] {3.5}, column.values());
        assertEquals(List.of("The data of fc leave out 1 cell marked as having no value."), warnings);
    }

    @Test
    void theStudySettlesADoubtfulMark() {
        assertArrayEquals(
                new double[] {1250, 980},
                read("no;fc¶1;1.250¶2;980", "decimal: comma").values());
        assertArrayEquals(
                new double[] {1.25, 980},
                read("no;fc¶1;1.250¶2;980", "decimal: point").values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            no;fc¶1;1.250¶2;980       | d.csv:2:3: '1.250' may hold a decimal mark or a thousands separator
            no,fc¶1,30,5              | d.csv:2:6: this row has more cells
            no;fc¶1;30,5¶2;31.5       | d.csv:3:3: '31.5' is not a number with a decimal comma
            no;fc¶1;<5¶2;30           | d.csv:2:3: '<5' is not a number
            no;fc¶1;30¶2;broken       | d.csv:3:3: 'broken' is not a number
            no;fc¶1;broken¶2;30       | d.csv:2:3: 'broken' is not a number
            fc¶Infinity¶30            | d.csv:2:1: 'Infinity' is not a number
            no;fc¶1;1e999             | d.csv:2:3: '1e999' is not a number
            no;fc¶1;30¶Mean;30        | d.csv:3:1: the row 'Mean' looks like a summary
            no;fc¶1;30¶Max.;30        | d.csv:3:1: the row 'Max.' looks like a summary
            fc;note¶30;¶30;mean       | d.csv:3:4: the row 'mean' looks like a summary
            fc, MPa¶30,5¶31,2         | d.csv:1:5: this may be a second heading
            no,fc,note¶1,30,5¶2,31,2  | d.csv:2:3: '30,5' may be two cells, or one number
            fc,¶30,5¶31,2             | d.csv:2:1: '30,5' may be two cells
            no,fc,lab¶1,30,5¶2,31     | d.csv:2:3: '30,5' may be two cells
            no,fc,lab¶1,30,5,¶2,31,2, | d.csv:2:3: '30,5' may be two cells
            no,fc,obs¶1,30.5,¶2,31,2  | d.csv:3:3: '31,2' may be two cells
            d,fc,note¶12,5,-30        | d.csv:2:1: '12,5' may be two cells
            no,fc,note¶A,1,250.5      | d.csv:2:3: '1,250.5' may be two cells
            no,fc¶1,,30               | d.csv:2:4: this row has more cells
            fc;fc¶1;2                 | d.csv:1:4: two columns are headed
            no;fck¶1;2                | did you mean 'fck'?
            30¶31                     | put a row of headings
            no;fc¶1;"30               | d.csv:2:3: this quote is never closed
            """)
    void refusesWhatCouldBeMisread(String csv, String expected) {
        String message =
                assertThrows(StudyException.class, () -> read(csv, "{}")).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            no;fc¶1;30¶2¶3;32             | d.csv:3:1: this row does not have one cell for each heading, and none under
            no;fc¶1;30¶2,31¶3;32¶4 33     | d.csv:3:1: this row, like 1 more, does not have
            no→fc¶1→30¶2→→31¶3→32         | so it is left out
            no;lot;fc;¶1;A;30;¶2;31;¶3;B;32; | so it is left out
            no;lot;fc;age¶1;A;30;7¶2;31;32 | d.csv:3:1: this row does not have one cell for each heading; check that cell 3
            no;fc¶1;30¶2;32;31            | check that cell 2 is its 'fc'
            no,fc,age¶1,30,28¶2,32,7      | d.csv:2:3: '30,28' may be two cells
            """)
    void warnsOfRowsThatMayNotLineUp(String csv, String expected) {
        assertArrayEquals(new double[] {30, 32}, read(csv, "{}").values());
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).contains(expected), warnings.get(0));
    }

    @Test
    void theStudySettlesWhetherACommaPartsCells() {
        assertArrayEquals(
                new double[] {30, 31},
                read("no,fc,note¶1,30,5¶2,31", "decimal: point").values());
        assertEquals(List.of(), warnings);
        assertThrows(StudyException.class, () -> read("no,fc,age¶1,30,5¶2,31,2", "decimal: comma"));
    }

    @Test
    void aFileInACodePageSaysHowItWasRead() {
        byte[] content = "试件,fc\n1,30.5".getBytes(Charset.forName("GBK"));
        new CsvReader()
                .read("d.csv", content, new Node.Entry("fc", Location.CODE, YamlReaderTest.read("{}")), warnings::add);
        assertTrue(warnings.get(0).startsWith("d.csv:1:1: the file is not UTF-8"), warnings.get(0));
    }
}
