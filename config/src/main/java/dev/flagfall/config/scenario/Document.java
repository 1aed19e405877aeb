package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.formats.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file or built-in.
 *
 * @param source what messages call it
 * @param folder where its relative paths start
 * @param body all but {@code extends} and {@code formatVersion}
 */
record Document(String name, String source, Path folder, Tree body) {
    static final int FORMAT_VERSION = 1;
    static final int MAX_CHAIN = 16;
    static final String EXTENDS = "extends";
    static final String VERSION = "formatVersion";

    /** The named document and all that it extends, the most basic first. */
    static List<Document> chain(String builtInNameOrPath, Reach reach, BuiltIns kind) {
        Function<String, InputException> refusal = message -> new InputException(source(builtInNameOrPath), 0, message);
        return chain(open(builtInNameOrPath, reach.folder(), reach, kind, refusal), reach, kind);
    }

    /** The same for the scenario that a study names. */
    static List<Document> chain(Entry link, Reach reach) {
        if (link.text().isEmpty() || link.isList()) {
            throw link.expected("one built-in name or path", List.of());
        }
        Function<String, InputException> refusal = message -> link.refusal("'" + source(link.text()) + "' " + message);
        return chain(open(link.text(), link.folder, reach, BuiltIns.SCENARIOS, refusal), reach, BuiltIns.SCENARIOS);
    }

    /** The same for a document that is in no file. */
    static List<Document> chain(String name, String text, Reach reach, BuiltIns kind) {
        return chain(new Document(name, kind.noun(), reach.folder(), Tree.parse(kind.noun(), text)), reach, kind);
    }

    private static List<Document> chain(Document last, Reach reach, BuiltIns kind) {
        List<Document> chain = new ArrayList<>();
        follow(last, reach, kind, new ArrayList<>(), chain);
        return chain;
    }

    private static void follow(
            Document document, Reach reach, BuiltIns kind, List<String> trail, List<Document> chain) {
        trail.add(document.source);
        document.header(VERSION).ifPresent(document::checkVersion);
        Tree.Field link = document.header(EXTENDS).orElse(null);
        if (link != null) {
            if (!(link.value() instanceof Tree.Text target) || target.text().isBlank()) {
                throw document.refusal(link, "expected one built-in name or path");
            }
            String quoted = "'" + source(target.text()) + "' ";
            Document base = open(
                    target.text().strip(),
                    document.folder,
                    reach,
                    kind,
                    message -> document.refusal(link, quoted + message));
            if (trail.contains(base.source)) {
                throw document.refusal(link, "goes in a circle: " + String.join(" -> ", trail) + " -> " + base.source);
            }
            if (trail.size() == MAX_CHAIN) {
                throw document.refusal(link, "makes a chain of more than " + MAX_CHAIN + " files");
            }
            follow(base, reach, kind, trail, chain);
        }
        chain.add(document.without(link).without(document.header(VERSION).orElse(null)));
    }

    private static Document open(
            String target, Path folder, Reach reach, BuiltIns kind, Function<String, InputException> refusal) {
        String builtIn = BuiltIns.find(target).orElse(null);
        if (builtIn != null) {
            return new Document(builtIn, builtIn, Path.of(""), Tree.parse(builtIn, BuiltIns.text(builtIn)));
        }
        Path file;
        try {
            file = resolve(folder, target).normalize();
        } catch (InvalidPathException e) {
            throw refusal.apply("is not a valid path");
        }
        if (!reach.allows(file)) {
            throw refusal.apply(reach.refusal() + ", and is not a built-in " + kind.noun() + kind.hint(target));
        }
        if (Files.isDirectory(file)) {
            throw refusal.apply("is a directory; expected a YAML or JSON file");
        }
        if (!Files.exists(file)) {
            throw refusal.apply(
                    "is neither a file nor a built-in " + kind.noun() + suggestion(target, file, reach, kind));
        }
        String fileName = String.valueOf(file.getFileName());
        String name = source(fileName.replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", ""));
        // The dot keeps a file apart from the built-in of the same name.
        String source = source(BuiltIns.find(file.toString()).isPresent() ? "./" + file : file.toString());
        return new Document(name, source, file.resolveSibling(""), Tree.parse(source, text(file, source)));
    }

    /** Expands a leading tilde, which no shell does inside a file or after {@code KEY=}. */
    static Path resolve(Path folder, String path) {
        return folder.resolve(path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path);
    }

    private static String suggestion(String target, Path file, Reach reach, BuiltIns kind) {
        Optional<String> meant = Stream.of(".yaml", ".yml", ".json")
                .filter(extension -> reach.allows(Path.of(file + extension)))
                .filter(extension -> Files.isRegularFile(Path.of(file + extension)))
                .map(extension -> source(target + extension))
                .findFirst();
        return meant.isPresent() ? Spelling.hint(meant) : kind.hint(target);
    }

    private static String source(String path) {
        return UserText.shortened(path, 300);
    }

    private static String text(Path file, String source) {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        try (Reader reader = TextFile.open(file)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > Tree.MAX_CHARACTERS) {
                    throw new InputException(
                            source,
                            0,
                            "is too large for a scenario: the limit is " + Tree.MAX_CHARACTERS + " characters");
                }
            }
        } catch (IOException e) {
            throw new InputException(source, 0, "cannot be read: " + e.getMessage());
        }
        return text.toString();
    }

    private void checkVersion(Tree.Field field) {
        if (!(field.value() instanceof Tree.Text version) || !version.text().matches("[1-9]\\d{0,8}(\\.0)?")) {
            throw refusal(field, "expected " + FORMAT_VERSION);
        }
        if (Double.parseDouble(version.text()) > FORMAT_VERSION) {
            throw refusal(
                    field,
                    "version " + version.text() + " needs a newer flagfall; this one reads version " + FORMAT_VERSION);
        }
    }

    private Optional<Tree.Field> header(String key) {
        List<Tree.Field> fields = body instanceof Tree.Mapping mapping ? mapping.fields() : List.of();
        return fields.stream()
                .filter(field -> field.name().equalsIgnoreCase(key))
                .findFirst();
    }

    private Document without(Tree.@Nullable Field header) {
        if (header == null || !(body instanceof Tree.Mapping mapping)) {
            return this;
        }
        List<Tree.Field> rest = new ArrayList<>(mapping.fields());
        rest.remove(header);
        return new Document(name, source, folder, new Tree.Mapping(rest));
    }

    private InputException refusal(Tree.Field field, String message) {
        return new InputException(List.of(new Problem(source, field.line(), field.name(), message)));
    }
}
