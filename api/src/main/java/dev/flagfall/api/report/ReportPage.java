package dev.flagfall.api.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.config.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result as one HTML page that needs no other file. Users' text is only in its JSON, which scripts show as text. */
public final class ReportPage {
    private static final Set<String> KINDS = Set.of("run", "comparison", "sweep", "study");
    private static final List<String> STYLES =
            List.of("dashboard/base.css", "dashboard/graphs.css", "dashboard/study.css", "report/report.css");
    private static final Pattern IMPORT = Pattern.compile("^import (\\{[^}]*}) from \"([^\"]+)\";", Pattern.MULTILINE);
    private static final Pattern EXPORT =
            Pattern.compile("^export ((?:const|function|class) (\\w+))", Pattern.MULTILINE);
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '%s'; \
            script-src '%s'; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="flagfall">
            <title>flagfall report</title>
            <style>%s</style>
            </head>
            <body>
            <header><p>%s<strong>flagfall</strong> <span id="kind"></span></p></header>
            <main id="report"><noscript>This report needs JavaScript. The files beside it have its figures.</noscript></main>
            <script id="data" type="application/json">%s</script>
            <script type="module">%s</script>
            </body>
            </html>
            """;

    private ReportPage() {}

    /**
     * The whole page.
     *
     * @param kind "run", "comparison", "sweep" or "study"
     * @param series a run's series.json
     */
    public static String html(String kind, JsonNode result, @Nullable JsonNode series) {
        if (!KINDS.contains(kind)) {
            throw new IllegalArgumentException("no report for a " + kind);
        }
        ObjectNode data = JsonNodeFactory.instance.objectNode().put("kind", kind);
        data.set("result", kind.equals("study") ? trimmed(result) : result);
        data.set("series", series);
        // With no "<", nothing in the data can end its element.
        String json = new String(Json.compact(data), UTF_8).replace("<", "\\u003c");
        String style = STYLES.stream().map(ReportPage::resource).collect(Collectors.joining("\n"));
        String script = script();
        return PAGE.formatted(hash(style), hash(script), style, resource("dashboard/logo.svg"), json, script);
    }

    /** Without what the page never shows of each evaluation, which is about nine tenths of a long study. */
    private static JsonNode trimmed(JsonNode study) {
        Set<String> shown = new HashSet<>(Set.of(study.path("ruleKpi").asText()));
        if (study.has("tradeOff")) {
            shown.add("totalTravelTime");
        }
        study.path("objectives").forEach(goal -> shown.add(goal.path("name").asText()));
        study.path("constraints").forEach(bound -> shown.add(bound.path("kpi").asText()));
        ObjectNode copy = shallowCopy(study);
        ArrayNode evaluations = copy.putArray("evaluations");
        for (JsonNode point : study.path("evaluations")) {
            // Of a rolling horizon's thousands of policies, it shows the settings only of the chosen and the failed.
            evaluations.add(shallowCopy(point)
                    .<ObjectNode>without(study.has("tradeOff") ? List.of("variables") : List.of())
                    .remove(study.has("horizon") && !point.has("error") ? List.of("variables", "at") : List.of())
                    .<JsonNode>set("kpis", shallowCopy(point.path("kpis")).retain(shown)));
        }
        ArrayNode front = copy.putArray("front");
        study.path("front").forEach(point -> front.add(shallowCopy(point).retain("number")));
        return copy;
    }

    private static ObjectNode shallowCopy(JsonNode object) {
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        object.properties().forEach(field -> copy.set(field.getKey(), field.getValue()));
        return copy;
    }

    /** The modules as one script, since a page on disk cannot import, and a policy can name one script by its hash. */
    private static String script() {
        Map<String, String> modules = new LinkedHashMap<>();
        addModule("report/main.js", modules);
        return "const modules = {};\n" + String.join("", modules.values());
    }

    /** Adds it in a scope of its own, after those that it imports. Only named imports and exports, and no cycles. */
    private static void addModule(String path, Map<String, String> modules) {
        if (modules.containsKey(path)) {
            return;
        }
        String source = IMPORT.matcher(resource(path)).replaceAll(found -> {
            String imported = URI.create(path).resolve(found.group(2)).toString();
            addModule(imported, modules);
            return "const $1 = modules[\"" + imported + "\"];";
        });
        Matcher exports = EXPORT.matcher(source);
        String names = exports.results().map(found -> found.group(2)).collect(Collectors.joining(", "));
        String body = exports.replaceAll("$1");
        modules.put(path, "modules[\"" + path + "\"] = (() => {\n" + body + "return { " + names + " };\n})();\n");
    }

    /** With the line ends that a browser hashes. */
    private static String resource(String path) {
        try (InputStream file = ReportPage.class.getResourceAsStream("/dev/flagfall/api/" + path)) {
            if (file == null) {
                throw new IllegalStateException("the jar lacks " + path);
            }
            return new String(file.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path, e);
        }
    }

    private static String hash(String text) {
        return "sha256-" + Base64.getEncoder().encodeToString(Digests.sha256().digest(text.getBytes(UTF_8)));
    }
}
