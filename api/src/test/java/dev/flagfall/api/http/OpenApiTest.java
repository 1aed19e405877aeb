package dev.flagfall.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.Client;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OpenApiTest extends ServedTest {
    private JsonNode document;

    @BeforeAll
    void read() {
        document = client.get("/openapi.json").ok();
    }

    @Test
    void itDescribesEveryRouteAndNoOther() {
        List<String> described = new ArrayList<>();
        for (var path : document.get("paths").properties()) {
            for (var method : path.getValue().properties()) {
                if (!method.getKey().equals("parameters")) {
                    described.add(method.getKey() + " " + path.getKey() + " "
                            + method.getValue().has("security"));
                }
            }
        }
        assertThat(server.endpoints())
                .extracting(endpoint -> methodOf(endpoint) + " " + endpoint.path() + " " + endpoint.open())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void answersHaveTheStatusesTypesAndFieldsThatItDescribes() throws IOException {
        for (Endpoint endpoint : server.endpoints()) {
            if (endpoint.path().startsWith("/api/studies")) {
                studyAnswersConform(endpoint);
                continue;
            }
            String run =
                    client.startTown("'speed': 'max', 'set': {'fleets.cab.size': 3, 'changes.1m.demand.scale': 2}");
            client.awaitTime(run, 120);
            client.patch(run, "{'paused': true}").ok();
            String path = endpoint.path().replace("/api/runs/{id}", run).replace("{file}", "uPlot.min.css");
            if (path.endsWith("/stream")) {
                conforms(client.awaitStatus(run, "paused"), document.at("/components/schemas/Run"), path);
            } else {
                conforms(endpoint, path, "{}");
                conforms(endpoint, path, "{");
                conforms(endpoint, path, "{'speed': 0}");
            }
            client.deleteAll();
            conforms(endpoint, path, "");
        }
    }

    private void studyAnswersConform(Endpoint endpoint) throws IOException {
        String study = client.startStudy("'search.evaluations': 2");
        conforms(client.awaitStatus(study, "finished"), document.at("/components/schemas/Study"), "stream");
        String path = endpoint.path().replace("/api/studies/{id}", study);
        if (!path.endsWith("/stream")) {
            for (String body : List.of("{}", "{", "{'paused': true}")) {
                conforms(endpoint, path, body);
            }
        }
        client.deleteAll();
        conforms(endpoint, path.equals("/api/studies") ? path : endpoint.path().replace("{id}", "0"), "{");
    }

    private static String methodOf(Endpoint endpoint) {
        return endpoint.method().value().toLowerCase(Locale.ROOT);
    }

    private void conforms(Endpoint endpoint, String path, String body) {
        Client.Reply reply = client.send(endpoint.method().value(), path, body);
        String where = methodOf(endpoint) + " " + path + " " + reply.status();
        JsonNode responses = document.get("paths")
                .get(endpoint.path())
                .get(methodOf(endpoint))
                .get("responses");
        JsonNode content =
                resolved(responses.path(Integer.toString(reply.status()))).path("content");
        String type = reply.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");

        assertThat(content.fieldNames()).toIterable().as(where).containsAnyOf(type, "*/*");
        if (type.equals("application/json")) {
            conforms(reply.json(), content.get(type).get("schema"), where);
        }
    }

    /** Checks types and fields, which is all of JSON Schema that the answers are described in. */
    private void conforms(JsonNode value, JsonNode reference, String where) {
        JsonNode schema = resolved(reference);
        String type = value.isIntegralNumber()
                ? "integer|number"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.path(schema.has("oneOf") ? "oneOf" : "type").toString())
                .as(where)
                .containsPattern(type);
        schema.path("required")
                .forEach(name -> assertThat(value.has(name.asText()))
                        .as(where + " " + name)
                        .isTrue());
        if (value.isArray()) {
            value.forEach(item -> conforms(item, schema.get("items"), where));
        } else if (schema.has("additionalProperties")) {
            for (var field : value.properties()) {
                JsonNode named = schema.path("properties").path(field.getKey());
                conforms(
                        field.getValue(),
                        named.isObject() ? named : schema.get("additionalProperties"),
                        where + "/" + field.getKey());
            }
        }
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
