package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A street from node 2 to 4. Zone 1 joins it by a one-way stub, 5, and zone 9 is not there. */
class NetworkCommandsTest {
    @TempDir
    Path folder;

    private Path town;
    private Path links;
    private Path nodes;
    private Path demand;

    @BeforeEach
    void writeATown() throws IOException {
        town = Files.createDirectory(folder.resolve("town"));
        links = Files.writeString(town.resolve("town_net.tntp"), """
                <FIRST THRU NODE> 2
                1 5 900 0.5 1 0.15 4 ;
                5 2 900 0.5 1 0.15 4 ;
                2 3 900 0.5 1 0.15 4 ;
                3 2 900 0.5 1 0.15 4 ;
                3 4 900 0.5 1 0.15 4 ;
                4 3 900 0.5 1 0.15 4 ;
                """);
        nodes = Files.writeString(
                town.resolve("town_node.tntp"), "node x y\n1 0 0\n5 800 0\n2 1600 0\n3 2400 0\n4 3200 0\n");
        demand = Files.writeString(town.resolve("od.csv"), "origin,destination,trips\n1,4,450\n4,3,150\n4,9,60\n");
    }

    @Test
    void checksEachFileOfANetworkAndItsDemand() throws IOException {
        JsonNode facts = flagfall("check --json", links, nodes, demand).json();
        assertThat(List.of("/0/nodes", "/0/links", "/0/market/nodes", "/1/rows", "/2/rows", "/2/kept", "/2/trips"))
                .map(path -> facts.at(path).asInt())
                .containsExactly(5, 6, 3, 5, 3, 2, 600);
        assertThat(flagfall("check --set city.format.lengthUnit=km", town).ok().out())
                .contains("Lengths: kilometers, as city.format.lengthUnit says");
        assertThat(flagfall("run --network", demand, "--trips", links).refusal())
                .contains("swapped");
    }

    @Test
    void aTableIsASteadyFlowOfItsTripsInEachHour() throws IOException {
        Setup setup =
                Setup.of(Settings.empty().with("--set", List.of("city.network=" + town, "demand.trips=" + demand)));
        TripTable trips = Objects.requireNonNull(setup.place().trips());
        assertThat(trips.firstFrom(3600)).isEqualTo(600);
        assertThat(IntStream.range(0, 600)
                        .filter(trip ->
                                setup.place().network().id(trips.origin(trip)).equals("2"))
                        .count())
                .isCloseTo(450, within(2L));
        Setup longer = setup.with(setup.given().with("--set", List.of("run.duration=30h")));
        assertThat(Objects.requireNonNull(longer.place().trips()).size()).isGreaterThan(30 * 600);

        JsonNode run = flagfall("run --json --replications 4 --set run.duration=2h --network", town, "--trips", town)
                .json();
        assertThat(run.at("/kpis/requests/mean").asDouble()).isCloseTo(1200, within(4 * Math.sqrt(1200 / 4.0)));
        assertThat(run.get("warnings")).isEmpty();
    }

    @Test
    void theFilesBesideANetworkCountAsItsInput() throws IOException {
        String before = InputFiles.digest(links);
        Path outside = Files.move(nodes, folder.resolve("outside"));
        assertThat(InputFiles.digest(links)).isNotEqualTo(before);

        Files.createSymbolicLink(nodes, outside);
        Reach reach = Reach.under(town, Files.createDirectory(town.resolve("runs")), "is outside the data folder");
        assertThatThrownBy(() ->
                        Setup.of(Settings.load("hangzhou", reach).with("--set", List.of("city.network=" + links))))
                .hasMessageContaining("outside the data folder");
    }
}
