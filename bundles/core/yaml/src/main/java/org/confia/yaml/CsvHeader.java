package org.confia.yaml;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.confia.api.Suggestions;
import org.confia.yaml.CsvRows.Cell;

/** The row of headings, the place of the wanted column in it, and the rows that follow. */
record CsvHeader(char separator, List<Cell> cells, int index, CsvRows below) {
    private static final int MOST_TITLE_ROWS = 100;
    private static final char[] SEPARATORS = {'\t', ';', '|', ',', CsvRows.NO_SEPARATOR};
    private static final Pattern COMMON_UNIT =
            Pattern.compile("[(\\[]?([kMG]?Pa|[kM]?N([/·. ]?[cm]?m[23²³]?)?|[cm]?m[23²³]?|[pk]si|kips?|kg|%)[)\\]]?");

    /** Returns the column's heading as the file has it. */
    String heading() {
        return cells.get(index).text();
    }

    /** The separator is the one that makes the heading a cell of its own, beside others if there are any. */
    static CsvHeader find(String source, String text, Node heading) {
        List<Cell> likeliest = List.of();
        for (char separator : SEPARATORS) {
            CsvRows rows = new CsvRows(source, text, separator);
            for (int row = 0; row < MOST_TITLE_ROWS && rows.hasNext(); row++) {
                List<Cell> cells = rows.next();
                int index = cells.size() > 1 || separator == CsvRows.NO_SEPARATOR
                        ? position(cells, heading.text().strip())
                        : -1;
                if (index >= 0) {
                    refuseSplitUnit(cells, index, separator);
                    return new CsvHeader(separator, cells, index, rows);
                }
                List<Cell> words =
                        cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
                if (words.size() > likeliest.size()
                        && words.stream().noneMatch(cell -> Notation.isNumber(cell.text()))) {
                    likeliest = words;
                }
            }
        }
        throw new StudyException(
                heading.location(),
                source + " has no column headed '" + heading.text() + "'; "
                        + (likeliest.isEmpty()
                                ? "put a row of headings above the numbers"
                                : "give its heading as 'column'; "
                                        + Suggestions.hint(
                                                heading.text(),
                                                likeliest.stream()
                                                        .map(Cell::text)
                                                        .toList())));
    }

    /** Were the comma of a lone heading 'fy, MPa' taken to part cells, 512,3 below it would be read as 512. */
    private static void refuseSplitUnit(List<Cell> cells, int index, char separator) {
        if (separator == ',' && index == 0 && cells.size() == 2) {
            Cell name = cells.get(0);
            Cell unit = cells.get(1);
            boolean spaced = unit.location().column()
                    > name.location().column() + name.text().length() + 1;
            if (spaced && COMMON_UNIT.matcher(unit.text()).matches()) {
                throw new StudyException(
                        unit.location(),
                        "this may be a second heading, or the unit of one column with decimal commas; give the whole"
                                + " heading as 'column', or remove the space before a second heading");
            }
        }
    }

    private static int position(List<Cell> cells, String heading) {
        int[] found = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).text().equals(heading))
                .toArray();
        if (found.length == 0) {
            found = IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i).text().equalsIgnoreCase(heading))
                    .toArray();
        }
        if (found.length > 1) {
            throw new StudyException(
                    cells.get(found[1]).location(), "two columns are headed '" + heading + "'; rename one");
        }
        return found.length == 0 ? -1 : found[0];
    }
}
