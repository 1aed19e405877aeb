package dev.flagfall.config.formats.network;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.formats.LinkFile;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.NetworkImport;
import dev.flagfall.config.formats.NodeLinkJson;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.osm.OsmRoads;
import dev.flagfall.config.scenario.City;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads a road network in any format, from a file or a folder. Every fault is an {@link InputException}. */
public final class NetworkReader {
    private NetworkReader() {}

    /** For a market. The city must name a network. */
    public static NetworkFile read(City city) {
        return open(Objects.requireNonNull(city.network()), city.format()).drivable();
    }

    public static NetworkFile read(Path path) {
        return open(path, City.Format.UNSET).drivable();
    }

    /** For models of flow on links. The city must name a network. */
    public static LinkFile asWritten(City city) {
        return open(Objects.requireNonNull(city.network()), city.format()).asWritten();
    }

    public static LinkFile asWritten(Path path) {
        return open(path, City.Format.UNSET).asWritten();
    }

    public static NetworkImport open(Path path, City.Format settings) {
        NetworkFiles files = NetworkFiles.find(path, settings.nodes());
        refuseMootKeys(files, settings);
        Path main = files.main();
        RawNetwork raw = switch (files.format()) {
            case NODE_LINK -> NodeLinkJson.read(main);
            case GRAPHML -> GraphMl.read(main);
            case MATSIM -> MatsimNetwork.read(main);
            case OSM_XML, OSM_PBF -> OsmRoads.read(main, files.format());
            case TNTP -> TntpNetwork.read(files);
            default -> LinkTable.read(files, settings.direction());
        };
        Optional.ofNullable(settings.crs()).ifPresent(crs -> raw.crs(crs, Basis.SETTING));
        Optional.ofNullable(settings.axes()).ifPresent(axes -> raw.axes(axes, Basis.SETTING));
        Optional.ofNullable(settings.lengthUnit()).ifPresent(unit -> raw.unit(unit, Basis.SETTING));
        Optional.ofNullable(settings.timeUnit()).ifPresent(unit -> raw.unit(unit, Basis.SETTING));
        Optional.ofNullable(settings.speedUnit()).ifPresent(unit -> raw.unit(unit, Basis.SETTING));
        return new NetworkImport(raw);
    }

    private static void refuseMootKeys(NetworkFiles files, City.Format settings) {
        NetworkFormat format = files.format();
        String key = null;
        if ((format == NetworkFormat.OSM_XML || format == NetworkFormat.OSM_PBF)
                && !settings.equals(City.Format.UNSET)) {
            key = "city.format";
        } else if (settings.nodes() != null && !format.hasNodeFile()) {
            key = "city.format.nodes";
        } else if (settings.direction() != null && format != NetworkFormat.GMNS && format != NetworkFormat.LINK_TABLE) {
            key = "city.format.direction";
        }
        if (key != null) {
            String message = "has no effect, because the format (" + format.description() + ") leaves no doubt";
            throw new InputException(List.of(new Problem(files.main().toString(), 0, key, message)));
        }
    }
}
