package dev.flagfall.api.setup;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.flagfall.api.study.Meter;
import dev.flagfall.api.study.StudyJob;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Recipe;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoteModelsTest {
    /** With foresight, a fork's result does not depend on the seed that it is run with. */
    private static final String STUDY = """
            scenario:
              run: {duration: 20m, warmUp: 5m, step: 1m, replications: 2}
              city.grid.size: 6
              demand: {perMinute: 14, modeChoice: true}
              fleets.cab: {size: 40, fare.perKm: 2, driverShare: 0.8}
            variables: {dispatch.radius: [500m, 2km]}
            objectives: {platformProfit: max}
            horizon: {period: 10m, foresight: true}
            search: {method: sobol, evaluations: 2}
            """;

    @Test
    void aWorkersForksBeginAtTheCoordinatorsEquilibrium(@TempDir Path folder) {
        StudySetup setup = StudySetup.of(StudySettings.parse("day", STUDY, Reach.ANYWHERE));
        List<Recipe> offered = new CopyOnWriteArrayList<>();
        RemoteModels worker = new RemoteModels();

        try (Replicator replicator =
                        new Replicator(1, Hosting.of(Hosting.Kind.INLINE), ConfigFactory::empty, offered::add);
                StudyJob job = new StudyJob(setup, null, List.of())) {
            job.finish(setup.subject(), replicator, "", "", Meter.NONE);

            assertThat(offered.stream()
                            .filter(recipe -> recipe.fork() != null)
                            .flatMap(recipe -> worker.make(recipe, folder).run(0, Engine.inline()).kpis().stream())
                            .filter(kpi -> kpi.name().equals("platformProfit"))
                            .map(Kpi::value))
                    .hasSize(4)
                    .containsExactlyInAnyOrderElementsOf(job.logbook().evaluations(setup.budget()).stream()
                            .map(each -> each.outcome().mean("platformProfit"))
                            .toList());
        }
    }
}
