package dev.flagfall.config.formats.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.network.NetworkReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlansTest {
    private static final String PLANS = """
            <?xml version="1.0"?>
            <!DOCTYPE population SYSTEM "population_v6.dtd">
            <population><person id="1">
              <plan selected="no">
                <activity type="home" x="-74" y="40.7" end_time="01:00:00"/><leg mode="drt"/>
                <activity type="work" x="-74" y="40.71"/>
              </plan>
              <plan selected="yes">
                <activity type="home" x="-74" y="40.7" end_time="23:00"/>
                <leg mode="walk" trav_time="00:05:00"/>
                <activity type="drt interaction" x="-74" y="40.71" max_dur="00:00:00"/>
                <leg mode="drt"><route trav_time="00:10:00" distance="2500.0">a b</route></leg>
                <activity type="bar" x="-74" y="40.73" max_dur="02:00:00"/>
                <leg mode="car"/>
                <activity type="home" x="-74" y="40.7"/>
              </plan>
            </person></population>""";

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void buildOneStreet() throws IOException {
        town = new Town(folder);
    }

    @Test
    void takesTheHailedTripsOfTheSelectedPlanFromDoorToDoor() throws IOException {
        TripFile file = town.read(PLANS);
        assertThat(Town.lines(file)).containsExactly("1970-01-01T23:00 0>3 600s 2500m NaN");
        assertThat(file.report().entries())
                .containsExactly(new ImportReport.Entry("trip by another mode", 1, 14, true));
        assertThat(Town.lines(town.read(PLANS, "format.modes=car, bike")))
                .containsExactly("1970-01-02T01:15 3>0 NaNs NaNm NaN");
        assertThat(town.read(PLANS.replace("drt", "pt")).kept()).isEqualTo(2);
    }

    @Test
    void readsActivitiesAtTheEndsOfLinks() throws IOException {
        NetworkFile network = NetworkReader.read(town.write("network.xml", """
                <network><nodes><node id="a" x="0" y="0"/><node id="b" x="900" y="0"/></nodes><links>
                <link id="ab" from="a" to="b" length="900" freespeed="10" capacity="600" permlanes="1"/>
                <link id="ba" from="b" to="a" length="900" freespeed="10" capacity="600" permlanes="1"/>
                </links></network>"""));
        Path plans = town.write("plans", """
                <plans><person id="1"><plan><act type="h" link="ab" end_time="3600"/><leg mode="taxi"/>
                <act type="w" link="ba"/></plan></person></plans>""");
        TripTable trips = TripReader.read(Town.demand(plans), network).trips();
        assertThat(trips.pickup(0)).isEqualTo(3600);
        assertThat(List.of(trips.origin(0), trips.destination(0)))
                .containsExactly(network.node("b"), network.node("a"));
        assertThatThrownBy(() -> town.read(plans)).hasMessageContaining("do not overlap");
    }

    @Test
    void damagedPlansGiveAFullAccountOrAClearError() throws IOException {
        Path plans = town.write("plans", PLANS);
        Town.mutate(plans, Town.rounds(100), () -> town.read(plans));
    }
}
