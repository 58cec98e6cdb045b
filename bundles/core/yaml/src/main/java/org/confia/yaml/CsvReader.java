package org.confia.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.confia.api.Fault;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.confia.api.extension.ConfiaId;
import org.confia.api.extension.Option;
import org.confia.api.study.DataReader;
import org.confia.yaml.CsvRows.Cell;
import org.osgi.service.component.annotations.Component;

/** Reads a column of numbers from a CSV file as spreadsheets save it. What could be read in two ways is refused. */
@Component(service = DataReader.class)
@ConfiaId("csv")
public final class CsvReader implements DataReader {
    private static final Option<String> COLUMN =
            Option.text("column", "The column's heading; the variable's name if not given");
    private static final Option<String> DECIMAL =
            Option.choice("decimal", "The decimal mark, where the file does not show it", "auto", "point", "comma");

    private static final int MOST_VALUES = 100_000;
    private static final int MOST_FAULTS = 10;
    private static final Set<String> MISSING =
            Set.of("-", "–", "—", "na", "n/a", "n.a.", "#n/a", "#n/d", "#nv", "nan", "null");
    private static final Pattern UNIT = Pattern.compile("(?i)(?!inf|.*\\d[\\d.,])[\\p{L}(\\[%°][^ ]{0,15}");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(mean|average|avg|(grand |sub)?total|sum|std|st\\.? ?dev|standard deviation|m[eé]dia|soma|suma|desvio"
                    + "|desviación|moyenne|somme|écart|mittelwert|summe|standardabweichung)\\b.{0,20}");

    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)(mean|average|m[eé]dia|total|m[ií]n(im\\p{L}+)?|m[aá]x(im\\p{L}+)?|mediana?|variance|c\\.?o?\\.?v|count|characteristic)[.:]?");

    /** Makes the reader. */
    public CsvReader() {}

    @Override
    public String description() {
        return "Test results in a column of a CSV file";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COLUMN, DECIMAL);
    }

    @Override
    public Column read(String source, byte[] content, Node.Entry variable, Consumer<String> warnings) {
        return TextDecoder.read(source, content, warnings, text -> column(source, text, variable, warnings));
    }

    private static Column column(String source, String text, Node.Entry variable, Consumer<String> warnings) {
        Node.Mapping keys = variable.value().mapping();
        Node heading = keys.find(COLUMN.name()).orElse(new Node.Scalar(variable.location(), variable.key()));
        CsvHeader header = CsvHeader.find(source, text, heading);
        Optional<Notation> declared = keys.find(DECIMAL.name()).flatMap(CsvReader::declared);
        RowShapes shapes = new RowShapes(header);
        List<Cell> cells = cells(header, shapes);
        shapes.judge(declared, warnings);
        List<Cell> numbers = cells.stream().filter(cell -> !isMissing(cell)).toList();
        Notation notation = declared.orElseGet(() -> shownBy(numbers, header.separator()));
        List<Fault> faults = numbers.stream()
                .filter(cell -> Double.isNaN(notation.parse(cell.text())))
                .limit(MOST_FAULTS)
                .map(cell -> new Fault(
                        cell.location(),
                        "'" + cell.text() + "' is not a number"
                                + (Notation.isNumber(cell.text())
                                        ? " with a decimal " + notation.name().toLowerCase(Locale.ROOT)
                                                + "; use one decimal mark in the whole column"
                                        : "; write the number alone, or leave the cell empty")))
                .toList();
        if (!faults.isEmpty()) {
            throw new StudyException(faults);
        }
        double[] values = numbers.stream()
                .mapToDouble(cell -> notation.parse(cell.text()))
                .toArray();
        int missing = cells.size() - numbers.size();
        if (missing > 0) {
            warnings.accept("The data of " + variable.key() + " leave out " + missing
                    + (missing == 1 ? " cell" : " cells") + " marked as having no value.");
        }
        return new Column(header.heading(), values);
    }

    /** Returns the column's cells that are not empty, a comment, a repeat of the heading, or a unit just below it. */
    private static List<Cell> cells(CsvHeader header, RowShapes shapes) {
        List<Cell> cells = new ArrayList<>();
        String heading = header.heading();
        boolean first = true;
        while (header.below().hasNext()) {
            List<Cell> row = header.below().next();
            Cell cell = row.size() > header.index() ? row.get(header.index()) : null;
            boolean comment = row.get(0).text().startsWith("# ") && (cell == null || !Notation.isNumber(cell.text()));
            if (comment || (cell != null && cell.text().equals(heading) && !Notation.isNumber(heading))) {
                continue;
            }
            shapes.see(row);
            if (cell == null || cell.text().isEmpty()) {
                continue;
            }
            refuseSummary(row, header);
            if (!(first && isUnit(cell, row))) {
                cells.add(cell);
            }
            first = false;
            if (cells.size() > MOST_VALUES) {
                throw new StudyException(cell.location(), "the column passes the limit of " + MOST_VALUES + " values");
            }
        }
        return cells;
    }

    private static boolean isUnit(Cell cell, List<Cell> row) {
        return UNIT.matcher(cell.text()).matches()
                && !isMissing(cell)
                && row.stream().noneMatch(other -> Notation.isNumber(other.text()));
    }

    private static void refuseSummary(List<Cell> row, CsvHeader header) {
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            if (header.separator() == ','
                    && i >= header.cells().size()
                    && !cell.text().isEmpty()) {
                throw RowShapes.surplusCell(cell);
            }
            boolean label = i < header.index() && SUMMARY.matcher(cell.text()).matches();
            if (label || (i != header.index() && STATISTIC.matcher(cell.text()).matches())) {
                throw new StudyException(
                        cell.location(),
                        "the row '" + cell.text()
                                + "' looks like a summary and not a test result; remove it, or give it another label");
            }
        }
    }

    private static boolean isMissing(Cell cell) {
        return MISSING.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    private static Optional<Notation> declared(Node decimal) {
        return switch (decimal.word()) {
            case "auto" -> Optional.empty();
            case "point", "." -> Optional.of(Notation.POINT);
            case "comma", "," -> Optional.of(Notation.COMMA);
            default ->
                throw new StudyException(
                        decimal.location(), "'decimal' is point or comma, not '" + decimal.text() + "'");
        };
    }

    private static Notation shownBy(List<Cell> cells, char separator) {
        Cell doubtful = null;
        for (Cell cell : cells) {
            double point = Notation.POINT.parse(cell.text());
            double comma = Notation.COMMA.parse(cell.text());
            if (Double.isNaN(point) != Double.isNaN(comma)) {
                return Double.isNaN(point) ? Notation.COMMA : Notation.POINT;
            }
            // Between commas, 1.234 is never a thousand: where it would be, cells are set apart by semicolons.
            if (doubtful == null
                    && Double.compare(point, comma) != 0
                    && (separator != ',' || cell.text().contains(","))) {
                doubtful = cell;
            }
        }
        if (doubtful != null) {
            throw new StudyException(
                    doubtful.location(),
                    "'" + doubtful.text()
                            + "' may hold a decimal mark or a thousands separator, and no other cell tells which; add 'decimal: point' or 'decimal: comma' beside 'data'");
        }
        return Notation.POINT;
    }
}
