package dev.flagfall.config.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.flagfall.config.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object. A YAML parser would refuse the tabs and some of the escapes that JSON allows. */
final class JsonSyntax {
    /** Comments and a last comma are common in files edited by hand, and can mean only one thing. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final String source;
    private int keys;

    JsonSyntax(String source) {
        this.source = source;
    }

    Tree parse(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            Tree root = tree(parser, 1);
            if (parser.nextToken() != null) {
                throw invalid(parser.currentTokenLocation(), "there is more text after the closing brace");
            }
            return root;
        } catch (JsonProcessingException e) {
            // Jackson ends some messages with advice for programmers.
            throw invalid(
                    e.getLocation(),
                    e.getOriginalMessage().replaceAll("(?s)( \\((start marker|for \\w+ starting)|: enable `).*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Tree tree(JsonParser parser, int depth) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(parser, depth);
            case START_ARRAY -> {
                List<Tree> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    Tree.checkLimits(source, parser.currentTokenLocation().getLineNr(), depth, ++keys);
                    items.add(tree(parser, depth + 1));
                }
                yield new Tree.Sequence(items);
            }
            case VALUE_NULL -> new Tree.Null();
            default -> new Tree.Text(parser.getText());
        };
    }

    private Tree mapping(JsonParser parser, int depth) throws IOException {
        List<Tree.Field> fields = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            int line = parser.currentTokenLocation().getLineNr();
            Tree.checkLimits(source, line, depth, ++keys);
            parser.nextToken();
            fields.add(new Tree.Field(name, line, tree(parser, depth + 1)));
        }
        return new Tree.Mapping(fields);
    }

    private InputException invalid(@Nullable JsonLocation where, String reason) {
        int line = where == null ? 0 : Math.max(0, where.getLineNr());
        return new InputException(source, line, "cannot be read as JSON: " + UserText.shortened(reason, 200));
    }
}
