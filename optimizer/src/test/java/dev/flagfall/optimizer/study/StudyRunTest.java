package dev.flagfall.optimizer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.Formula;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Replication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of formulas in two keys, each of which takes the whole numbers that a test gives. Today, both are 0. */
class StudyRunTest {
    private static final Logbook.Header HEADER = new Logbook.Header("test", "formula", "", Map.of());
    private static final String X = "fleets.a.size";
    private static final String Y = "fleets.b.size";
    private static final Replicator THREE = new Replicator(3, Hosting.of(Hosting.Kind.INLINE));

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

    /** The KPIs {@code f} and {@code g}. */
    interface Figures {
        double[] at(double x, double y, RandomStream noise);
    }

    /** Its unknown settles at a value that depends on the policy, and moves the figures a little. */
    record Formulas(Figures figures) implements Subject {
        @Override
        public Experiment under(Map<String, String> policy) {
            double x = Double.parseDouble(policy.getOrDefault(X, "0"));
            double y = Double.parseDouble(policy.getOrDefault(Y, "0"));
            Model model = new Formula(0, (share, seed, engine) -> {
                double[] values = figures.at(x, y, new RandomStream(RandomStream.derive(seed, (long) (1000 * x + y))));
                return new Replication(
                        List.of(Kpi.of("f", "", values[0]), Kpi.of("g", "", values[1]), Kpi.of("share", "", share)),
                        List.of(),
                        List.of(),
                        Map.of("x", 0.5 * share + x / 500));
            });
            return new Experiment(model, 1, 4, 20);
        }

        @Override
        public List<String> warnings(Map<String, String> policy, FixedPoint found) {
            return List.of();
        }
    }

    @AfterAll
    static void stop() {
        THREE.close();
    }

    private static Study study(int top, String... set) {
        String text =
                "variables: {%s: {from: 0, to: %d}, %s: {from: 0, to: %2$d}}\nobjectives: {f: min}\nsearch: {initial: 5, evaluations: 20}"
                        .formatted(X, top, Y);
        return StudySettings.parse("test", text, Reach.ANYWHERE)
                .with("test", List.of(set))
                .bind(Map.of("f", "", "g", ""), policy -> {});
    }

    private static Logbook finish(Study study, Figures figures, Logbook logbook, Replicator replicator) {
        StudyRun.finish(study, new Formulas(figures), logbook, replicator, DEAF);
        return logbook;
    }

    private static Conclusion conclusion(Study study, Figures figures) {
        return finish(study, figures, Logbook.create(null, HEADER), THREE)
                .conclusion(study.search().evaluations())
                .orElseThrow();
    }

    private static List<Object> all(Logbook logbook) {
        return List.of(logbook.evaluations(20), logbook.conclusion(20).orElseThrow());
    }

    private static double[] bowl(double x, double y, RandomStream noise) {
        return new double[] {(x - 30) * (x - 30) + (y - 70) * (y - 70) + noise.uniform(), x};
    }

    @Test
    void threadsAndALargerBudgetLaterChangeNothing() {
        Study study = study(100, "objectives.g=max");
        Logbook whole = finish(study, StudyRunTest::bowl, Logbook.create(null, HEADER), THREE);

        try (Replicator one = new Replicator(1, Hosting.of(Hosting.Kind.INLINE))) {
            Logbook extended = finish(
                    study(100, "objectives.g=max", "search.evaluations=9"),
                    StudyRunTest::bowl,
                    Logbook.create(null, HEADER),
                    one);
            assertThat(all(finish(study, StudyRunTest::bowl, extended, one))).isEqualTo(all(whole));
        }
    }

    @Test
    void aJournalCutOrDamagedAnywhereEndsTheSame(@TempDir Path dir) throws IOException {
        Path file = dir.resolve("journal");
        Study study = study(100);
        List<Object> expected = all(finish(study, StudyRunTest::bowl, Logbook.create(file, HEADER), THREE));
        byte[] whole = Files.readAllBytes(file);
        RandomStream random = new RandomStream(1);

        for (int trial = 0; trial < 12; trial++) {
            int place = 100 + random.below(whole.length - 100);
            byte[] left = Arrays.copyOf(whole, trial % 2 == 0 ? place : whole.length);
            left[place - 1] ^= (byte) (trial % 2);
            Files.write(file, left);
            finish(study, StudyRunTest::bowl, Logbook.read(file), THREE);
            assertThat(all(Logbook.read(file))).isEqualTo(expected);
        }
        long before = THREE.simulations();
        finish(study, StudyRunTest::bowl, Logbook.read(file), THREE);
        assertThat(THREE.simulations()).isEqualTo(before);
    }

    @Test
    void aSmallSpaceIsUsedUpAndAWeightedSumIsMaximized() {
        Study study = study(
                2, "objectives=null", "objectives.mix.goal=max", "objectives.mix.sum.f=2", "objectives.mix.sum.g=-3");
        Conclusion end = conclusion(study, (x, y, noise) -> new double[] {x + noise.uniform() / 100, y});

        assertThat(end.evaluations()).isEqualTo(9);
        assertThat(end.recommended().levels()).containsExactly(2, 0);
        Map<String, Estimate> kpis = end.recommended().outcome().kpis();
        assertThat(kpis.get("mix").mean()).isCloseTo(2 * kpis.get("f").mean(), within(1e-12));
        assertThat(kpis.get("mix").ci95()).isCloseTo(2 * kpis.get("f").ci95(), within(1e-12));
    }

    @Test
    void failingAndUndefinedRegionsAreRecordedAndTheStudyGoesOn() {
        Logbook logbook = finish(
                study(100),
                (x, y, noise) -> {
                    if (x > 70) {
                        throw new IllegalStateException("gridlock");
                    }
                    return y < 20 && x > 0 ? new double[] {Double.NaN, 0} : bowl(x, y, noise);
                },
                Logbook.create(null, HEADER),
                THREE);

        assertThat(logbook.evaluations(20))
                .filteredOn(each -> each.levels().get(0) > 70)
                .isNotEmpty()
                .allMatch(each -> each.outcome().error().equals("replication 1 failed: gridlock"));
        assertThat(logbook.conclusion(20).orElseThrow().recommended().outcome().mean("f"))
                .isLessThan(50);
    }

    @Test
    void theBestObjectiveThatBreaksAConstraintIsNotRecommended() {
        assertThat(conclusion(study(3, "constraints.g.atMost=2"), (x, y, noise) -> new double[] {-x - y, x})
                        .recommended()
                        .levels())
                .containsExactly(2, 3);
        assertThat(conclusion(study(3, "constraints.g.atMost=today"), (x, y, noise) -> new double[] {-x - y, x})
                        .recommended()
                        .levels())
                .containsExactly(0, 3);
        assertThat(conclusion(study(3, "constraints.g.atMost=-1"), (x, y, noise) -> new double[] {-x - y, x})
                        .recommended())
                .isNull();
    }

    @Test
    void withoutARuleTheMostEvenCompromiseIsPicked() {
        Figures tradeOff = (x, y, noise) -> new double[] {x + y, 1000 * (4 - x + y)};

        assertThat(conclusion(study(4, "objectives.g=min", "search.evaluations=25"), tradeOff)
                        .recommended()
                        .levels())
                .containsExactly(2, 0);
        assertThat(conclusion(study(4, "objectives.g=min", "search.evaluations=25", "recommend.f=max"), tradeOff)
                        .recommended()
                        .levels())
                .containsExactly(4, 0);
    }

    /** Every point has a true value of 0.5, and a standard error of 0.14. */
    @Test
    void aLuckyWinnerIsReportedAtItsFigureOnFreshSeeds() {
        Figures luck = (x, y, noise) -> new double[] {noise.uniform(), 0};
        Logbook logbook = finish(
                study(100, "search.method=random", "search.evaluations=200"),
                luck,
                Logbook.create(null, HEADER),
                THREE);
        Evaluation winner = logbook.conclusion(200).orElseThrow().recommended();
        Experiment again = new Formulas(luck)
                .under(Map.of(
                        X, "" + winner.levels().get(0), Y, "" + winner.levels().get(1)))
                .withSeed(StudyRun.freshSeed(1));

        assertThat(logbook.evaluations(200).get(winner.number()).outcome().mean("f"))
                .isLessThan(0.25);
        assertThat(winner.outcome().kpis())
                .isEqualTo(again.solve(THREE, Experiment.Watch.NONE).summary().kpis());
        assertThat(winner.outcome().mean("f")).isGreaterThan(0.25);
    }

    @Test
    void aLeaderThatKeptAConstraintByLuckIsPassedOver() {
        Figures luck = (x, y, noise) -> new double[] {-x, x < 2 ? 0 : noise.uniform()};
        Conclusion end = conclusion(
                study(9, "constraints.g.atMost=0.3", "search.method=random", "search.evaluations=100"), luck);

        assertThat(end.rejected()).isPositive();
        assertThat(end.recommended().outcome().mean("g")).isLessThanOrEqualTo(0.3);
    }
}
