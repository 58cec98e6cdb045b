package org.confia.api.study;

import java.util.function.Consumer;
import org.confia.api.Node;
import org.confia.api.StudyException;
import org.confia.api.extension.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns the bytes of a study file into located nodes. The engine uses the preferred one. */
@ConsumerType
public interface StudyReader extends Extension {
    /**
     * Reads a document.
     *
     * @param source what locations call it
     * @param warnings is told, in whole sentences, of whatever had to be guessed, such as a code page
     * @throws StudyException with every fault found, also if the document is empty
     */
    Node read(String source, byte[] content, Consumer<String> warnings);
}
