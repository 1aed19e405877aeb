package dev.flagfall.api.cli;

import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.dispatch.Matching;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Which flagfall this is. */
final class Build implements picocli.CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"flagfall " + version()};
    }

    private static String version() {
        return Objects.requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** With a digest of its classes and its plug-ins', since two checkouts of one version can differ. */
    static String identity() {
        Map<String, Long> checksums = new TreeMap<>();
        try {
            List<Class<?>> modules =
                    new ArrayList<>(List.of(Settings.class, Model.class, Replicator.class, Build.class));
            Matching.plugIns().forEach(strategy -> modules.add(strategy.getClass()));
            for (Class<?> module : modules) {
                addClasses(
                        Path.of(module.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI()),
                        checksums);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read flagfall's own classes", e);
        }
        return version() + " (build "
                + InputFiles.digestOfText(checksums.toString()).substring(0, 8) + ")";
    }

    private static void addClasses(Path jarOrFolder, Map<String, Long> checksums) throws IOException {
        if (!Files.isDirectory(jarOrFolder)) {
            try (ZipFile jar = new ZipFile(jarOrFolder.toFile())) {
                jar.stream()
                        .filter(entry -> entry.getName().endsWith(".class"))
                        .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
            }
            return;
        }
        try (Stream<Path> files = Files.walk(jarOrFolder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file));
                checksums.put(jarOrFolder.relativize(file).toString(), checksum.getValue());
            }
        }
    }
}
