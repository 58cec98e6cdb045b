package org.confia.yaml;

import java.util.Optional;
import java.util.function.Consumer;
import org.confia.api.Faults;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.confia.api.extension.ConfiaId;
import org.confia.api.study.StudyReader;
import org.osgi.service.component.annotations.Component;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML 1.2, and so JSON, in the encodings and with the typography that editors save. */
@Component(service = StudyReader.class)
@ConfiaId("yaml")
public final class YamlReader implements StudyReader {
    /** Makes the reader. */
    public YamlReader() {}

    @Override
    public String description() {
        return "YAML 1.2 and JSON study files";
    }

    @Override
    public Node read(String source, byte[] content, Consumer<String> warnings) {
        return TextDecoder.read(source, content, warnings, text -> tree(new StudyText(source, text)));
    }

    private static Node tree(StudyText text) {
        Faults faults = new Faults();
        TreeBuilder builder = new TreeBuilder(text, faults);
        Optional<Node> root = faults.attempt(() -> parse(text, builder));
        faults.throwIfAny();
        return root.orElseThrow();
    }

    private static Node parse(StudyText text, TreeBuilder builder) {
        // With a smaller buffer, the scanner takes quadratic time over one long formula.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.content().length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        try {
            return builder.document(new ParserImpl(settings, new StreamReader(settings, text.content())));
        } catch (MarkedYamlEngineException e) {
            throw SyntaxAdvice.explain(e, text);
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The scanner reports a few faults, such as an escape that is no character, without a place.
            throw new StudyException(builder.lastPlace(), "what follows is not valid YAML: " + e.getMessage());
        }
    }
}
