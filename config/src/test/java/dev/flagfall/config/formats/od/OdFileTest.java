package dev.flagfall.config.formats.od;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable.Pair;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.network.NetworkReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OdFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<NUMBER OF ZONES> 2/<TOTAL OD FLOW> 1257.5/<END OF METADATA>//Origin \t1/ 1 : 0.0; 2 : 1250.5;/Origin 2/1:7;",
                "Flows with pickups/TOTAL FLOW 1257.5/Origin: 1/2: 1250.5;/Origin: 2/1: 7.0",
                "<TOTAL OD FLOW>/~ a remark/ORIGIN 1/2 : 1.250,5; ~ another/Origin 2.0/1 : 7,0;",
                "<NUMBER OF ZONES> 2,,/Origin,1,/2 : 1250.5;,1 : 0;,/\"Origin 2\",,/1,:,7;",
                "o_zone_id,d_zone_id,volume/1,2,1250.5/2,1,7/2,2,0",
                "Morning peak//Origin;Destination;Trips/1;2;1.250,5/2;1;7",
                "orig_taz,dest_taz,total/1,2,1000/2,1,7/1,2,250.5",
                "from\tto\tdemand/1.0\t2.0\t1250.5/2.0\t1.0\t7",
                "1 2 1250.5/2 1 7",
                ",1,2/1,0,1250.5/2,7,",
                "Zone;1;2;Total/1;0;1250,5;1250,5/2;7;0;7/Total;7;1250,5;1257,5"
            })
    void readsTheSameTripsFromEveryLayout(String text) throws IOException {
        assertThat(read(text).table().pairs()).containsExactly(new Pair("1", "2", 1250.5), new Pair("2", "1", 7));
    }

    @Test
    void tellsTablesFromTripRecords() throws IOException {
        assertThat(OdFile.recognizes(write("origin,destination,count/1,2,3"))).isTrue();
        assertThat(OdFile.recognizes(write("origin,destination,count,pickup_time/1,2,3,08:15")))
                .isFalse();
        assertThat(OdFile.recognizes(write("start_node,end_node,start_time,trip_time/1,2,3,4")))
                .isFalse();
        assertThat(read("o_node_id,d_node_id,volume/1,2,3").table().byNode()).isTrue();
    }

    @Test
    void reportsFaultsAndATotalThatDoesNotAddUp() throws IOException {
        assertThat(read("o,d,trips/1,2,5/1,3,-1/1,4,many/,2,1").report().entries())
                .containsExactly(
                        new ImportReport.Entry(
                                "pair with a missing, negative or unreadable number of trips", 2, 3, true),
                        new ImportReport.Entry("pair without an origin or a destination", 1, 5, true));
        assertThat(read("<TOTAL OD FLOW> 90/Origin 1/2 : 5;").report().entries())
                .anyMatch(entry -> entry.cause().contains("cut off"));
        assertThatThrownBy(() -> read("Origin 1/2 : 5; 3 :")).hasMessageContainingAll(":2:", "2 : 100;");
        assertThatThrownBy(() -> read("Origin 1/2 : 1,250;")).hasMessageContaining("decimal point");
        assertThatThrownBy(() -> read("o,d,trips/1,2,0")).hasMessageContaining("no pair with trips");
    }

    @Test
    void countsThePairsThatANetworkLacks() throws IOException {
        LinkNetwork network =
                NetworkReader.asWritten(write("from,to,length/1,2,900")).network();
        OdFile placed = read("o,d,trips/1,2,5/1,9,2.5").on(network);
        assertThat(placed.table().total()).isEqualTo(5);
        assertThat(placed.report().entries().get(0).cause()).contains("\"9\"", "2.5 trips");
        assertThatThrownBy(() -> read("o,d,trips/8,9,5").on(network)).hasMessageContaining("do not overlap");
    }

    private OdFile read(String text) throws IOException {
        return OdFile.read(write(text));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text.replace('/', '\n'));
    }
}
