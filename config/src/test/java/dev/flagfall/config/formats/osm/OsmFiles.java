package dev.flagfall.config.formats.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** One small town in both of OpenStreetMap's formats: a road that bends from node 1 over 2 to 3, and ends at 5. */
public final class OsmFiles {
    public static final String XML = """
            <osm version="0.6">
              <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/></way>
              <way id="8"><nd ref="3"/><nd ref="5"/><tag k="highway" v="primary"/></way>
              <node id="1" lat="-60.00" lon="-46.60"/> <node id="2" lat="-60.01" lon="-46.60"/>
              <node id="3" lat="-60.01" lon="-46.61"/>
              <node id="4" lat="-60.02" lon="-46.61"><tag k="barrier" v="bollard"/></node>
              <node id="5" lat="-60.01" lon="-46.62"/>
            </osm>
            """;

    private OsmFiles() {}

    /** With an offset, a coarse granularity, and both kinds of node. */
    public static byte[] pbf(boolean packed, String feature) throws IOException {
        Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
        List.of("", "highway", "primary", "barrier", "bollard")
                .forEach(text -> strings.addS(ByteString.copyFrom(text, UTF_8)));
        Osmformat.Way.Builder road = Osmformat.Way.newBuilder().addKeys(1).addVals(2);
        Osmformat.PrimitiveBlock block = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(strings)
                .setGranularity(10_000_000)
                .setLatOffset(-60_000_000_000L)
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(road.clone().setId(8).addAllRefs(List.of(3L, 2L)))
                        .addWays(road.clone().setId(7).addAllRefs(List.of(1L, 1L, 1L, 1L))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(1L, 1L, 1L, 1L))
                                .addAllLat(List.of(0L, -1L, 0L, -1L))
                                .addAllLon(List.of(-4660L, 0L, -1L, 0L))
                                .addAllKeysVals(List.of(0, 0, 0, 3, 4, 0))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addNodes(
                                Osmformat.Node.newBuilder().setId(5).setLat(-1).setLon(-4662)))
                .build();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(block(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures(feature)
                        .build()
                        .toByteArray(),
                packed));
        file.write(block("OSMData", block.toByteArray(), packed));
        return file.toByteArray();
    }

    static byte[] block(String type, byte[] content, boolean packed) throws IOException {
        Fileformat.Blob.Builder blob = Fileformat.Blob.newBuilder();
        if (packed) {
            ByteString.Output zlib = ByteString.newOutput();
            try (DeflaterOutputStream out = new DeflaterOutputStream(zlib)) {
                out.write(content);
            }
            blob.setRawSize(content.length).setZlibData(zlib.toByteString());
        } else {
            blob.setRaw(ByteString.copyFrom(content));
        }
        byte[] data = blob.build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(data.length)
                .build()
                .toByteArray();
        return ByteBuffer.allocate(Integer.BYTES + header.length + data.length)
                .putInt(header.length)
                .put(header)
                .put(data)
                .array();
    }
}
