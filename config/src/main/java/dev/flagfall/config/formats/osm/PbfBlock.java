package dev.flagfall.config.formats.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes one block of a PBF file. Ids and coordinates are mostly differences from the one before. */
final class PbfBlock {
    private static final double NANODEGREES = 1e9;

    private final Osmformat.PrimitiveBlock block;
    private final OsmObjects objects;
    private final List<String> strings;
    private final Map<String, String> tags = new HashMap<>();

    PbfBlock(Osmformat.PrimitiveBlock block, OsmObjects objects) {
        this.block = block;
        this.objects = objects;
        strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
    }

    void scan() {
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            denseNodes(group.getDense());
            for (Osmformat.Node node : group.getNodesList()) {
                if (objects.wantsNode(node.getId())) {
                    objects.node(
                            node.getId(),
                            lon(node.getLon()),
                            lat(node.getLat()),
                            tags(node.getKeysList(), node.getValsList()),
                            0);
                }
            }
            if (objects.wantsWays()) {
                group.getWaysList().forEach(this::way);
                group.getRelationsList()
                        .forEach(relation -> objects.relation(tags(relation.getKeysList(), relation.getValsList())));
            }
        }
    }

    /** The tags of all the nodes are one list, in which a 0 ends those of each. */
    private void denseNodes(Osmformat.DenseNodes nodes) {
        long id = 0;
        long lon = 0;
        long lat = 0;
        int tag = 0;
        for (int i = 0; i < nodes.getIdCount(); i++, tag++) {
            id += nodes.getId(i);
            lon += nodes.getLon(i);
            lat += nodes.getLat(i);
            boolean wanted = objects.wantsNode(id);
            tags.clear();
            for (; tag < nodes.getKeysValsCount() && nodes.getKeysVals(tag) != 0; tag += 2) {
                if (wanted) {
                    tags.put(strings.get(nodes.getKeysVals(tag)), strings.get(nodes.getKeysVals(tag + 1)));
                }
            }
            if (wanted) {
                objects.node(id, lon(lon), lat(lat), tags, 0);
            }
        }
    }

    private void way(Osmformat.Way way) {
        long[] nodes = new long[way.getRefsCount()];
        long id = 0;
        long lon = 0;
        long lat = 0;
        for (int i = 0; i < nodes.length; i++) {
            id += way.getRefs(i);
            nodes[i] = id;
            if (way.getLatCount() > 0) {
                lon += way.getLon(i);
                lat += way.getLat(i);
                objects.position(id, lon(lon), lat(lat));
            }
        }
        objects.way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()), 0);
    }

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
        tags.clear();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
        }
        return tags;
    }

    private double lon(long steps) {
        return (block.getLonOffset() + block.getGranularity() * steps) / NANODEGREES;
    }

    private double lat(long steps) {
        return (block.getLatOffset() + block.getGranularity() * steps) / NANODEGREES;
    }
}
