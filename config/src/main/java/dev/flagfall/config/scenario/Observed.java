package dev.flagfall.config.scenario;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Known values of KPIs under the scenario's own policy. */
public record Observed(
        @Key(doc = "Where the values come from.") @Nullable String source,

        @Key(doc = "A value for any KPI, by its name. They are hidden once the market is changed.", min = "-1e15")
        Map<String, Double> kpis) {}
