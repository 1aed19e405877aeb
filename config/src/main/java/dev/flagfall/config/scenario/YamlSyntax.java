package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads one YAML document. It stops at SnakeYAML's nodes, so no tag can construct an object. */
final class YamlSyntax {
    private final String source;

    /** Counted as aliases expand, which is what makes a small file huge. */
    private int keys;

    YamlSyntax(String source) {
        this.source = source;
    }

    Tree parse(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(Tree.MAX_DEPTH);
        options.setMaxAliasesForCollections(Tree.MAX_ALIASES);
        try {
            ParserImpl parser = new ParserImpl(new StreamReader(text), options);
            Node root = new Composer(parser, new Resolver(), options).getSingleNode();
            return root == null ? new Tree.Blank() : tree(root, 1);
        } catch (MarkedYAMLException e) {
            throw invalid(e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1, explain(e));
        } catch (ReaderException e) {
            int line = (int) text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())) + 1)
                    .lines()
                    .count();
            throw invalid(line, String.format("it holds the unprintable character U+%04X", e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner lets the second kind through for an escape beyond Unicode.
            throw invalid(0, String.valueOf(e.getMessage()));
        }
    }

    private static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        if (problem.contains("(TAB)")) {
            return "indent with spaces, not tabs";
        }
        if (e.getContext() == null || e.getContextMark() == null) {
            return problem;
        }
        return e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ", " + problem;
    }

    private Tree tree(Node node, int depth) {
        if (node instanceof ScalarNode scalar) {
            if (!scalar.getTag().equals(Tag.NULL)) {
                return new Tree.Text(scalar.getValue());
            }
            return scalar.getValue().isEmpty() ? new Tree.Blank() : new Tree.Null();
        }
        if (!(node instanceof MappingNode mapping)) {
            List<Tree> items = new ArrayList<>();
            for (Node item : ((SequenceNode) node).getValue()) {
                Tree.checkLimits(source, item.getStartMark().getLine() + 1, depth, ++keys);
                items.add(tree(item, depth + 1));
            }
            return new Tree.Sequence(items);
        }
        List<Tree.Field> fields = new ArrayList<>();
        for (NodeTuple pair : mapping.getValue()) {
            int line = pair.getKeyNode().getStartMark().getLine() + 1;
            Tree.checkLimits(source, line, depth, ++keys);
            if (!(pair.getKeyNode() instanceof ScalarNode name)) {
                throw new InputException(source, line, "expected a key, found a list or a map");
            }
            if (name.getTag().equals(Tag.MERGE)) {
                throw new InputException(
                        source, line, "merge keys (<<) are not read; write the keys out, or use extends");
            }
            fields.add(new Tree.Field(name.getValue(), line, tree(pair.getValueNode(), depth + 1)));
        }
        return new Tree.Mapping(fields);
    }

    private InputException invalid(int line, String reason) {
        return new InputException(source, line, "cannot be read as YAML: " + UserText.shortened(reason, 200));
    }
}
