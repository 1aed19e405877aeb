package dev.flagfall.config.formats;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.flagfall.config.InputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Streams the elements of an XML file, plain or gzipped. It never loads a DTD and expands no declared entity. Every
 * fault is an {@link InputException}.
 */
public final class Xml implements AutoCloseable {
    private static final int DEEPEST_NESTING = 100;
    private static final int LONGEST_STRETCH = 8_000_000;

    /** Real XML shrinks about twentyfold. */
    private static final int LARGEST_RATIO = 100;

    private static final long ALWAYS_ALLOWED_CHARS = 16L << 20;

    private final Path path;
    private final Stretch source;
    private final XMLStreamReader xml;
    private int depth;

    private Xml(Path path) {
        this.path = path;
        source = new Stretch(TextFile.open(path));
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            source.skipBlanks();
            xml = factory.createXMLStreamReader(source);
        } catch (XMLStreamException e) {
            close();
            throw invalid(e);
        } catch (IOException e) {
            close();
            throw TextFile.unreadable(path, e);
        }
    }

    /** Starts before the root element. */
    public static Xml open(Path path) {
        return new Xml(path);
    }

    /** The name of the file's root element. */
    public static String root(Path path) {
        try (Xml xml = open(path)) {
            return xml.next() ? xml.name() : "";
        }
    }

    /** Moves to the start of the next element, at any depth. It is false at the end of the file. */
    public boolean next() {
        return nextWithin(-1);
    }

    /** Moves to the next element inside the one at {@code outerDepth}. It is false once that one has ended. */
    public boolean nextWithin(int outerDepth) {
        try {
            while (depth >= outerDepth && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    source.length = 0;
                    if (++depth > DEEPEST_NESTING) {
                        throw mistake("is nested deeper than the limit of " + DEEPEST_NESTING + " levels");
                    }
                    return true;
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return false;
        } catch (XMLStreamException e) {
            throw invalid(e);
        }
    }

    /** Of the current element. The root's is 1. */
    public int depth() {
        return depth;
    }

    /** With its prefix, if it has one. */
    public String name() {
        return xml.getLocalName();
    }

    /** Trimmed, and empty where it is absent. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
    }

    /** The trimmed text of the current element, without that of any children. It reads to the element's end. */
    public String text() {
        StringBuilder text = new StringBuilder();
        try {
            for (int inside = 0; inside >= 0; ) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> inside++;
                    case XMLStreamConstants.END_ELEMENT -> inside--;
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        text.append(inside == 0 ? xml.getText() : "");
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw invalid(e);
        }
        depth--;
        return text.toString().strip();
    }

    public int line() {
        return source.blankLines + xml.getLocation().getLineNumber();
    }

    /** An error at the current element. */
    public InputException mistake(String message) {
        return new InputException(path.toString(), line(), message);
    }

    private InputException invalid(XMLStreamException e) {
        String fault = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        String reason = Wording.shorten(fault, 100);
        if (fault.matches("(?i).*(unexpected EOF|end of input).*")) {
            reason = "the file is cut off";
        } else if (fault.contains("ndeclared general entity")) {
            reason += "; entities from a DTD are never expanded";
        }
        int line = e.getLocation() == null
                ? 0
                : source.blankLines + e.getLocation().getLineNumber();
        return new InputException(path.toString(), line, "not valid XML: " + reason);
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** Limits the text from one element to the next, all of which the parser may hold in memory, and in all. */
    private final class Stretch extends FilterReader {
        private final long mostChars = Math.max(
                ALWAYS_ALLOWED_CHARS,
                LARGEST_RATIO * Archive.onDisk(path).toFile().length());
        private long chars;
        private int length;
        private int blankLines;

        Stretch(Reader text) {
            super(text);
        }

        /** XML forbids blanks before its declaration, but they are harmless. */
        void skipBlanks() throws IOException {
            in.mark(1);
            for (int c = in.read(); Character.isWhitespace(c) && ++length < LONGEST_STRETCH; c = in.read()) {
                blankLines += c == '\n' ? 1 : 0;
                in.mark(1);
            }
            in.reset();
        }

        @Override
        public int read(char[] into, int offset, int most) throws IOException {
            int count = in.read(into, offset, most);
            length += count;
            chars += count;
            if (chars > mostChars) {
                throw new InputException(
                        path.toString(),
                        0,
                        "unpacks to more than " + LARGEST_RATIO + " times its size, which is the limit");
            }
            if (length > LONGEST_STRETCH) {
                String limit = Wording.count(LONGEST_STRETCH, "character");
                throw new InputException(
                        path.toString(), 0, "has more than the limit of " + limit + " between two elements");
            }
            return count;
        }
    }
}
