package dev.flagfall.api.report;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** One self-contained page for a result. */
public final class ReportPage {
    private ReportPage() {}

    public static String html(String kind, JsonNode result, @Nullable JsonNode series) {
        String text = kind + "\n" + result.toPrettyString() + "\n" + (series == null ? "" : series);
        return "<!doctype html><meta charset=utf-8><pre>"
                + text.replace("&", "&amp;").replace("<", "&lt;") + "</pre>";
    }
}
