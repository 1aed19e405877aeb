package dev.flagfall.config.formats.network;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one network. Content says what each is, and names say which belong together.
 *
 * @param main the file with the links
 * @param config the units of a GMNS network
 */
public record NetworkFiles(
        NetworkFormat format,
        Path main,
        @Nullable Path nodes,
        @Nullable Path config) {
    private static final int MOST_FILES = 200;
    private static final Pattern LINK_WORDS = Pattern.compile("(?i)network|net|links?|edges?|arcs?|roads?|streets?");
    private static final Pattern CONFIG_WORD = Pattern.compile("(?i)config");
    private static final Pattern EXTENSIONS = Pattern.compile("(\\.[a-z]{2,7})+$");

    /**
     * Finds them from a folder, or from the file of links or of nodes.
     *
     * @param nodes null to look for them
     */
    public static NetworkFiles find(Path path, @Nullable Path nodes) {
        if (Archive.holdsFiles(path)) {
            return inFolder(path, nodes);
        }
        FileKind.requireRereadable(path);
        NetworkFormat format = NetworkFormat.of(path).orElseGet(() -> unmarked(path));
        if (holdsNodes(format)) {
            Path links = companion(path, LINK_WORDS, NetworkFormat::hasNodeFile)
                    .orElseThrow(() -> mistake(
                            path,
                            "holds only nodes, and no file of links beside it has a matching "
                                    + "name; give the links as the network, and this file as city.format.nodes"));
            return find(links, nodes == null ? path : nodes);
        }
        if (format.kind() == FileKind.OD_TABLE) {
            throw mistake(
                    path,
                    "holds trips (" + format.description()
                            + "), not a road network; are --network and --trips swapped?");
        } else if (format.kind() != FileKind.NETWORK) {
            throw mistake(path, "is a " + format.description() + ", not a road network");
        } else if (!format.hasNodeFile()) {
            return new NetworkFiles(format, path, null, null);
        }
        if (nodes != null) {
            FileKind.requireRereadable(nodes);
        }
        return new NetworkFiles(
                format,
                path,
                nodes != null
                        ? nodes
                        : companion(path, NetworkFormat.NODE_WORDS, NetworkFiles::holdsNodes)
                                .orElse(null),
                format == NetworkFormat.GMNS
                        ? companion(path, CONFIG_WORD, NetworkFormat.GMNS_CONFIG::equals)
                                .orElse(null)
                        : null);
    }

    /** The files that are read if this one is given as a network. There are none for any other path. */
    public static List<Path> companions(Path path) {
        if (!Files.isRegularFile(Archive.onDisk(path))
                || !NetworkFormat.is(path, format -> format.hasNodeFile() || holdsNodes(format))) {
            return List.of();
        }
        try {
            NetworkFiles files = find(path, null);
            return Stream.of(files.main, files.nodes, files.config)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InputException e) {
            // A file of nodes may be named in a key of its own, with no links beside it.
            return List.of();
        }
    }

    /** A table that could as well be trips is taken as links, since it was given as a network. */
    private static NetworkFormat unmarked(Path path) {
        FileKind kind = FileKind.of(path);
        if (kind == FileKind.TRIPS && LinkTable.couldBe(Sheet.of(path).columns())) {
            return NetworkFormat.LINK_TABLE;
        }
        String hint = kind == FileKind.TRIPS ? "; a table of links needs columns named like from and to" : "";
        throw mistake(path, "looks like " + kind.description() + ", not a road network" + hint);
    }

    private static NetworkFiles inFolder(Path folder, @Nullable Path nodes) {
        List<Path> files = list(folder, file -> true);
        List<Path> networks = files.stream()
                .filter(file -> NetworkFormat.is(file, format -> format.kind() == FileKind.NETWORK))
                .toList();
        List<Path> plainlyNamed = files.stream()
                .filter(file -> LINK_WORDS.matcher(bareName(file)).matches())
                .filter(file -> networks.isEmpty() || networks.contains(file))
                .toList();
        List<Path> chosen = plainlyNamed.size() == 1 ? plainlyNamed : networks;
        if (chosen.size() != 1) {
            throw mistake(
                    folder,
                    chosen.isEmpty()
                            ? "holds no road network"
                            : "holds several networks; name one of " + names(chosen));
        }
        NetworkFiles found = find(chosen.get(0), nodes);
        if (found.nodes != null || !found.format.hasNodeFile()) {
            return found;
        }
        List<Path> nodeFiles = files.stream()
                .filter(file -> NetworkFormat.is(file, NetworkFiles::holdsNodes))
                .toList();
        return nodeFiles.size() == 1 ? find(found.main, nodeFiles.get(0)) : found;
    }

    /** The file beside this one whose name differs only in such a word, or else the only one whose name is a part of it. */
    private static Optional<Path> companion(Path file, Pattern words, Predicate<NetworkFormat> wanted) {
        String stem = stem(file);
        Path folder = Archive.onDisk(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        List<Path> found =
                list(folder, other -> words.matcher(bareName(other)).find() && stem.contains(stem(other))).stream()
                        .filter(other -> !other.equals(file)
                                && Objects.equals(other.getParent(), file.getParent())
                                && NetworkFormat.is(other, wanted))
                        .toList();
        return found.stream()
                .filter(other -> found.size() == 1 || stem(other).equals(stem))
                .min(Comparator.comparing(other -> !extension(other).equals(extension(file))));
    }

    private static List<Path> list(Path folder, Predicate<Path> wanted) {
        List<Path> files = Archive.files(folder).stream().filter(wanted).toList();
        if (files.size() > MOST_FILES) {
            throw mistake(
                    folder,
                    "has more than the limit of " + MOST_FILES
                            + " files to look through; name the network's own files");
        }
        return files;
    }

    private static boolean holdsNodes(NetworkFormat format) {
        return format == NetworkFormat.NODE_TABLE || format == NetworkFormat.NODE_POINTS;
    }

    /** What is left of a name without the words that say what the file holds. */
    private static String stem(Path file) {
        String stem = bareName(file);
        for (Pattern words : List.of(NetworkFormat.NODE_WORDS, LINK_WORDS, CONFIG_WORD)) {
            stem = words.matcher(stem).replaceAll("");
        }
        return stem.replaceAll("[^\\p{L}\\d]", "");
    }

    private static String bareName(Path file) {
        return EXTENSIONS.matcher(name(file).toLowerCase(Locale.ROOT)).replaceFirst("");
    }

    private static String extension(Path file) {
        return name(file).toLowerCase(Locale.ROOT).substring(bareName(file).length());
    }

    static String name(Path file) {
        return Wording.shorten(String.valueOf(file.getFileName()), 255);
    }

    private static String names(List<Path> files) {
        return files.stream().limit(5).map(NetworkFiles::name).collect(Collectors.joining(", "))
                + (files.size() > 5 ? " and others" : "");
    }

    private static InputException mistake(Path path, String message) {
        return new InputException(path.toString(), 0, message);
    }
}
