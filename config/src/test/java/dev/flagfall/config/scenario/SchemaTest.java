package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.flagfall.config.study.StudySchema;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class SchemaTest {
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCENARIO = VALIDATOR.getSchema(ScenarioSchema.json());
    private static final Schema STUDY = VALIDATOR.getSchema(StudySchema.json());

    private static List<?> complaints(Schema schema, String yaml) {
        return schema.validate(new ObjectMapper().<JsonNode>valueToTree(new Yaml().load(yaml)));
    }

    @Test
    void everyBuiltInPassesAsWrittenAndInFull() {
        for (String name : BuiltIns.SCENARIOS.list()) {
            assertThat(complaints(SCENARIO, BuiltIns.text(name))).as(name).isEmpty();
            assertThat(complaints(
                            SCENARIO, ScenarioText.yaml(Settings.load(name).bind(), false)))
                    .as(name)
                    .isEmpty();
        }
        for (String name : BuiltIns.STUDIES.list()) {
            assertThat(complaints(STUDY, BuiltIns.text(name))).as(name).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{run: {durations: 1h}}",
                "{fleets: {cab: {driverShare: 90}}}",
                "{model: markets}",
                "{demand: {modeChoice: 3}}"
            })
    void aSlipInAScenarioIsMarkedThereAndInAStudy(String yaml) {
        assertThat(complaints(SCENARIO, yaml)).hasSize(1);
        assertThat(complaints(STUDY, "scenario: " + yaml)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"search: {method: bays}", "objectives: {served: most}", "variable: {}"})
    void aSlipInAStudyIsMarked(String yaml) {
        assertThat(complaints(STUDY, yaml)).isNotEmpty();
    }
}
