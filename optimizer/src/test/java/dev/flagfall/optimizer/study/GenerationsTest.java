package dev.flagfall.optimizer.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.scenario.Price;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.study.Policy;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies too large to list, of a fare that should follow a spike which its step limit cuts down. */
class GenerationsTest {
    private static final String FARE = "fleets.rideHail.fare.perKm";
    private static final double[] WANTED = {2, 2, 8, 2, 2, 2};
    private static final Logbook.Header HEADER = new Logbook.Header("test", "formula", "", Map.of());
    private static final Replicator REPLICATOR = new Replicator(2, Hosting.of(Hosting.Kind.INLINE));

    private static final StudyRun.Listener DEAF = new StudyRun.Listener() {
        @Override
        public Runnable searching(int done) {
            return () -> {};
        }

        @Override
        public Runnable concluding(int reruns) {
            return () -> {};
        }
    };

    private record Spike(Price fare) implements Model, Subject {
        private List<Kpi> kpis() {
            double miss = IntStream.range(0, 6)
                    .mapToDouble(i -> Math.pow(fare.in(i) - WANTED[i], 2))
                    .sum();
            return List.of(Kpi.of("miss", "", miss), Kpi.of("first", "", fare.now()));
        }

        @Override
        public Replication run(long seed, Engine engine) {
            return new Replication(kpis(), List.of(), List.of(), Map.of());
        }

        @Override
        public Optional<List<Kpi>> atPrices(Map<String, Price> prices) {
            return Optional.of(new Spike(Objects.requireNonNull(prices.get(FARE))).kpis());
        }

        @Override
        public Experiment under(Map<String, String> policy) {
            String[] values =
                    policy.getOrDefault(FARE, "0").replaceAll("[\\[\\]]", "").split(",", -1);
            return new Experiment(
                    new Spike(Price.schedule(
                            Stream.of(values).mapToDouble(Double::parseDouble).toArray())),
                    1,
                    1,
                    1);
        }

        @Override
        public List<String> warnings(Map<String, String> policy, FixedPoint found) {
            return List.of();
        }
    }

    @AfterAll
    static void stop() {
        REPLICATOR.close();
    }

    private static Study study(int budget, String... set) {
        String text = """
                scenario: {extends: pricing-peak, pricing.period: 20m}
                variables: {%s: {from: 0, to: 10, maxChange: 1}}
                objectives: {miss: min}
                search: {method: genetic, population: 200, evaluations: %d}
                """.formatted(FARE, budget);
        return StudySettings.parse("test", text, Reach.ANYWHERE)
                .with("test", List.of(set))
                .bind(Map.of("miss", "", "first", ""), policy -> {});
    }

    private static Conclusion finish(Study study, Logbook logbook) {
        StudyRun.finish(study, new Spike(Price.of(0)), logbook, REPLICATOR, DEAF);
        return logbook.conclusion(study.search().evaluations()).orElseThrow();
    }

    @Test
    void findsTheOptimumAtTheStepLimitAndResumesToTheSameFromABriefJournal(@TempDir Path dir) throws IOException {
        Logbook direct = Logbook.create(null, HEADER);
        Conclusion end = finish(study(10_500), direct);
        // With the peak at p and full steps down each side, (p - 8)² + 2 (p - 3)² + 2 (p - 4)² is least at 4.4.
        List<Double> best = Objects.requireNonNull(new Policy(
                                study(10_500).variables(),
                                Objects.requireNonNull(end.recommended()).levels())
                        .prices()
                        .orElseThrow()
                        .get(FARE))
                .values();
        assertThat(best).containsExactly(2.4, 3.4, 4.4, 3.4, 2.4, 2.0);
        assertThat(direct.evaluated(10_500)).isEqualTo(10_500);
        assertThat(direct.evaluations(10_500)).hasSizeLessThan(100);

        Path file = dir.resolve("journal");
        finish(study(10_050), Logbook.create(file, HEADER));
        assertThat(Files.size(file)).isLessThan(30 * 10_050);
        List<String> lines = Files.readAllLines(file);
        lines.set(20, "damaged");
        Files.write(file, lines);
        Logbook resumed = Logbook.read(file);
        long before = REPLICATOR.simulations();
        assertThat(finish(study(10_500), resumed)).isEqualTo(end);
        assertThat(resumed.evaluations(10_500)).isEqualTo(direct.evaluations(10_500));
        assertThat(REPLICATOR.simulations() - before).isBetween(700L, 720L);
    }

    @Test
    void keepsAThinnedFrontWithBothEnds() {
        Study study = study(10_001, "search.method=nsga2", "objectives.first=min");
        Conclusion end = finish(study, Logbook.create(null, HEADER));
        List<Evaluation> front = Objects.requireNonNull(end.shortlist());
        assertThat(front).hasSize(100).isEqualTo(new Judge(study, end.today()).front(front));
        assertThat(Objects.requireNonNull(end.best().get("first")).outcome().mean("first"))
                .isZero();
        assertThat(Objects.requireNonNull(end.best().get("miss")).outcome().mean("miss"))
                .isBetween(17.2 - 1e-9, 17.3);
    }
}
