package dev.flagfall.config.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudySettingsTest {
    private static final Map<String, String> UNITS = Map.of(
            "passengerCost",
            "CNY",
            "driverProfit.taxi",
            "CNY",
            "driverProfit.rideHail",
            "CNY",
            "platformProfit",
            "CNY",
            "utilization",
            "share",
            "served",
            "count");

    private static final String SMALL = """
            scenario: hangzhou
            variables:
              fleets.taxi.size: {from: 1, to: 9}
            objectives: {served: max}
            """;

    private static Study bind(StudySettings settings) {
        Settings scenario = settings.scenario();
        scenario.bind();
        return settings.bind(
                UNITS,
                policy -> policy.forEach((key, value) ->
                        scenario.with("variables", List.of(key + "=" + value)).bind()));
    }

    private static StudySettings parse(String text, String... set) {
        return StudySettings.parse("mine", text, Reach.ANYWHERE).with("--set", List.of(set));
    }

    private static List<String> values(Variable variable) {
        return IntStream.range(0, variable.levels()).mapToObj(variable::value).toList();
    }

    @Test
    void theBuiltInHasThePapersSpace() {
        Study study = bind(StudySettings.load("hangzhou-regulation", Reach.ANYWHERE));

        assertThat(study.variables().stream()
                        .map(each -> each.value(0) + " " + each.value(1) + " " + each.value(each.levels() - 1)))
                .containsExactly("700 701 2100", "1.5 1.501 4.5", "1.5 1.501 4.5", "0.7 0.7001 1");
        assertThat(study.objectives()).extracting(each -> each.goal().sign()).containsExactly(1, -1, -1, -1);
        assertThat(study.recommend().name()).isEqualTo("utilization");
        assertThat(List.of(study.search().initial(), study.search().evaluations()))
                .containsExactly(10, 80);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dispatch.radius=500m:2km:500m          | 500m 1km 1.5km 2km
            dispatch.interval=30s:2m:45s           | 30s 1m15s 2m
            city.grid.speed=20km/h:30km/h:5km/h    | 20km/h 25km/h 30km/h
            FLEETS.taxi.drivershare=70%:1:0.1      | 0.7 0.8 0.9 1
            demand.scale=0.1:0.45:0.1              | 0.1 0.2 0.3 0.4
            fleets.taxi.size=1e3, 5,1000           | 1000 5
            demand.modeChoice=yes,false            | true false
            traffic.routing=Time,distance          | time distance
            changes.5m.fleets.taxi.size=1:3:2      | 1 3
            """)
    void aSweepsValuesAreExactAndInOneSpelling(String spec, String expected) {
        Variable variable = Grid.of("--vary", List.of(spec), StudySettings::typeOf)
                .variables()
                .get(0);

        assertThat(String.join(" ", values(variable))).isEqualTo(expected);
    }

    @Test
    void layersMergeAndANullRemoves() {
        Study study = bind(parse(
                """
                extends: hangzhou-regulation
                variables: {fleets.rideHail.size: [900, 1000], fleets.taxi.fare.perKm: null}
                objectives: {platformProfit: null, passengercost: MAX}
                recommend: {served: max}
                """,
                "variables.fleets.rideHail.fare.perKm.to=2",
                "constraints.utilization.atLeast=80%",
                "search.evaluations=7"));

        assertThat(study.variables().stream().map(each -> each.key() + " " + each.value(each.levels() - 1)))
                .containsExactlyInAnyOrder(
                        "fleets.rideHail.size 1000", "fleets.rideHail.fare.perKm 2", "fleets.rideHail.driverShare 1");
        assertThat(study.objectives())
                .hasSize(3)
                .startsWith(new Study.Objective("passengerCost", Study.Goal.MAX, Map.of(), 42.0));
        assertThat(study.constraints()).containsExactly(new Study.Constraint("utilization", Study.Side.AT_LEAST, 0.8));
        assertThat(study.recommend().name()).isEqualTo("served");
        assertThat(study.search().evaluations()).isEqualTo(7);
    }

    @Test
    void itsScenarioLiesBesideItAndTakesChanges(@TempDir Path dir) throws IOException {
        Files.writeString(dir.resolve("town.yaml"), "extends: hangzhou\nfleets: {taxi: {size: 3}}");
        Path file = Files.writeString(
                dir.resolve("study.yaml"), SMALL.replace("hangzhou", "{extends: town.yaml, run: {seed: 4}}"));
        StudySettings settings = StudySettings.load(file.toString(), Reach.ANYWHERE);

        Scenario scenario = settings.with("--set", List.of("scenario.run.replications=2"))
                .scenario()
                .bind();
        assertThat(List.of(
                        scenario.fleets().get("taxi").size(),
                        (int) scenario.run().seed(),
                        scenario.run().replications()))
                .containsExactly(3, 4, 2);
        assertThat(settings.with("--set", List.of("scenario=hangzhou"))
                        .scenario()
                        .bind())
                .isEqualTo(Settings.load("hangzhou").bind());
    }

    @Test
    void itsTextReadsBackAsTheSameStudy() {
        StudySettings settings = parse("""
                scenario: hangzhou
                description: 'a: "b" #c'
                variables:
                  run.step: [30s, 1m]
                  dispatch.radius: {from: 1mi, to: 5km}
                  dispatch.interval: {from: 10s, to: 61s, step: 2500ms}
                  demand.profile: [[1, 2], [2, 1]]
                  currency: ["a, b", "null"]
                objectives:
                  mix: {goal: max, reference: -1e-7, sum: {served: 2, driverProfit: {taxi: -0.5}}}
                constraints: {served: {atLeast: today, atMost: 9000}, mix: {atLeast: 0}}
                search: {method: sobol, evaluations: 5000}
                """);
        Study study = bind(settings);
        String text = StudyText.whole(study, settings.scenario().bind());
        Study again = bind(parse(text));

        assertThat(parse(text).scenario().bind()).isEqualTo(settings.scenario().bind());
        assertThat(again.variables().stream().map(StudySettingsTest::values))
                .isEqualTo(study.variables().stream()
                        .map(StudySettingsTest::values)
                        .toList());
        assertThat(again).usingRecursiveComparison().ignoringFields("variables").isEqualTo(study);
        assertThat(study.objectives().get(0).sum())
                .containsExactly(entry("served", 2.0), entry("driverProfit.taxi", -0.5));
        assertThat(values(study.variables().get(1))).startsWith("1.609344km").endsWith("5km");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            varables.x=1                               | did you mean variables?
            run.seed=2                                 | go under scenario
            scenario.run.sed=2                         | did you mean run.seed?
            scenario=hangzou                           | did you mean hangzhou?
            scenario=hangzhou-welfare                  | is a study, not a scenario
            scenario=null                              | expected one built-in name or path
            variables=null                             | variables: is missing
            variables.fleets.taxi.size.to=0            | not below the start
            variables.fleets.taxi.size.to=2.5          | expected a whole number
            variables.fleets.taxi.size.step=0          | a step above 0
            variables.fleets.taxi.size.max=3           | tiedTo or choices
            variables.fleets.taxi.sise=[1]             | did you mean fleets.taxi.size?
            variables.fleets.taxy.size=[1]             | did you mean fleets.taxi?
            variables.fleets.taxi=[1]                  | is a section
            variables.demand.scale.from=1              | needs either from and to
            variables.demand.snapRadius=[1km]          | has no effect
            variables.traffic.routing=[time,tim]       | did you mean time?
            variables.nothing=null                     | is not there to remove
            objectives.servd=max                       | did you mean served?
            objectives.served=most                     | expected min or max
            objectives.served.sum.served=1             | a name that no KPI has
            objectives.mix.sum.served=1                | needs a goal
            objectives.mix.sum.served=a                | expected a number
            constraints.served=5                       | atLeast or atMost
            constraints.utilization.atLeast=80         | such as 0.8 or 80%
            recommend=served                           | lines of NAME: VALUE
            search.method=bays                         | did you mean bayes?
            search.evaluations=1001                    | from 1 to 1000
            search.population=0                        | from 1 to 1000
            search.budget=5                            | search.evaluations
            """)
    void aMistakeIsNamed(String set, String message) {
        assertThatThrownBy(() -> bind(parse(SMALL, set)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMethodForOneObjectiveRefusesTwo() {
        assertThatThrownBy(() -> bind(parse(SMALL, "objectives.utilization=max", "search.method=warped")))
                .hasMessageContaining("warped takes one objective, and this study has 2");
    }

    @Test
    void allMistakesComeAtOnceWithTheirLines() {
        assertThatThrownBy(() -> bind(parse(SMALL + "constraints: {servd: {atLeast: 1}}\nsearch: {batch: 0}")))
                .hasMessageContainingAll(
                        "study:5: constraints.servd.atLeast: not a KPI", "study:6: search.batch: expected");
        assertThatThrownBy(() -> parse(SMALL + "objectives.served: min"))
                .hasMessage("study:5: objectives.served: is given twice, first on line 4");
    }
}
