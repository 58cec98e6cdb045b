package org.confia.yaml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.confia.api.Fault;
import org.confia.api.Location;
import org.confia.api.StudyException;

/** Turns the bytes of a text file into text with plain spaces and line feeds, whatever saved it. */
final class TextDecoder {
    static final int MOST_BYTES = 8 << 20;

    private static final int QUOTED = 20;

    private TextDecoder() {}

    /** Hands the text to a parser. If its code page had to be guessed, a warning or one more fault says so. */
    static <T> T read(String source, byte[] bytes, Consumer<String> warnings, Function<String, T> parser) {
        refuseOtherFiles(source, bytes);
        Optional<String> unicode = unicode(source, bytes);
        if (unicode.isPresent()) {
            return parser.apply(tidy(source, unicode.get()));
        }
        String text = new String(bytes, Charset.forName("windows-1252"));
        Fault guess = guess(source, text);
        warnings.accept(guess.location() + ": " + guess.message() + ".");
        try {
            return parser.apply(tidy(source, text));
        } catch (StudyException e) {
            List<Fault> faults = new ArrayList<>(e.faults());
            faults.add(guess);
            throw new StudyException(faults);
        }
    }

    /** Quotes the first word that depends on the code page, by which a person can tell whether the guess is right. */
    private static Fault guess(String source, String text) {
        int first = 0;
        while (text.charAt(first) < 0x80) {
            first++;
        }
        int start = first;
        while (start > 0 && first - start < QUOTED && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        int end = first + 1;
        while (end < text.length() && end - first < QUOTED && text.charAt(end) > ' ') {
            end++;
        }
        return new Fault(
                endOf(source, text.substring(0, start).replace("\r\n", "\n").replace('\r', '\n')),
                "the file is not UTF-8 and was read as Windows-1252, which gives '" + text.substring(start, end)
                        + "' here; if that is not what it says, save it as UTF-8");
    }

    private static void refuseOtherFiles(String source, byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new StudyException(
                    new Location(source, 1, 1),
                    "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB; is it the right file?");
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new StudyException(
                    new Location(source, 1, 1),
                    "this is a workbook, a word-processor file or an archive, not text; save it as plain text or CSV");
        }
    }

    /** Returns the text of a file in UTF-8, UTF-16 or UTF-32, and nothing for one in a code page. */
    private static Optional<String> unicode(String source, byte[] bytes) {
        Optional<Charset> marked = markedCharset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        Charset charset = marked.orElse(StandardCharsets.UTF_8);
        if (!charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
            return Optional.of(text.flip().toString());
        }
        if (marked.isPresent() || isMostlyUtf8(bytes)) {
            throw new StudyException(
                    endOf(source, tidy(source, text.flip().toString())),
                    "the file is " + charset + ", but this character is damaged or in another encoding; type it again");
        }
        return Optional.empty();
    }

    /** Reads the byte-order mark or, without one, the zero bytes of the first character (YAML 1.2, section 5.2). */
    private static Optional<Charset> markedCharset(byte[] b) {
        if (startsWith(b, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (startsWith(b, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (b.length >= 4 && b[2] == 0 && b[3] == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(b, 0xFE, 0xFF) || startsWith(b, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (startsWith(b, 0xFF, 0xFE) || (b.length >= 2 && b[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    /** Windows-1252 hardly ever forms a valid UTF-8 sequence, so a file with many is UTF-8 with a stray byte. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8)
                        .chars()
                        .map(c -> c == 0xFFFD ? -1 : c > 0x7F ? 1 : 0)
                        .sum()
                > 0;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static String tidy(String source, String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        boolean ascii = true;
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if ((c >= ' ' && c < 0x7F) || c == '\n' || c == '\t') {
                text.append(c);
            } else if (c == '\r') {
                text.append(raw.startsWith("\n", i + 1) ? "" : "\n");
            } else if (c == '\f' || c == 0x0B || c == 0x85 || c == 0x2028 || c == 0x2029) {
                text.append('\n');
            } else if (Character.getType(c) == Character.SPACE_SEPARATOR) {
                text.append(' ');
            } else if (c == 0x1A && raw.substring(i + 1).isBlank()) {
                break; // The end-of-file mark of DOS.
            } else if (Character.isISOControl(c) || c >= 0xFFFE) {
                throw new StudyException(
                        endOf(source, text.toString()),
                        String.format(
                                Locale.ROOT,
                                "the control character U+%04X cannot stand in a text file; remove it, or save the"
                                        + " file as UTF-8 text",
                                (int) c));
            } else if (Character.getType(c) != Character.FORMAT || mayBeMinus(raw, i)) {
                ascii = false;
                text.append(c);
            }
        }
        // macOS writes an accent apart from its letter; the two spellings must be one name.
        return ascii ? text.toString() : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** A PDF can give a soft hyphen for a minus, so one that is not inside a word stays, for its formula to refuse. */
    private static boolean mayBeMinus(String raw, int i) {
        return raw.charAt(i) == 0xAD
                && !(i > 0
                        && i + 1 < raw.length()
                        && Character.isLetter(raw.charAt(i - 1))
                        && Character.isLetter(raw.charAt(i + 1)));
    }

    private static Location endOf(String source, String text) {
        int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
        return new Location(source, line, text.length() - text.lastIndexOf('\n'));
    }
}
