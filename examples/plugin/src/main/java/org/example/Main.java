package org.example;

import dev.flagfall.Kpi;
import dev.flagfall.Scenario;
import dev.flagfall.Simulator;
import java.util.List;

/** Sets the new strategy beside a built-in one. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Scenario scenario = Scenario.load("scenario.yaml");
        try (Simulator simulator = new Simulator()) {
            for (String strategy : List.of("optimal", "longestWait")) {
                Scenario variant = scenario.with("dispatch.matching", strategy);
                Kpi wait = simulator.run(variant).kpis().get("waitTime");
                System.out.printf("%s: a mean wait of %.2f %s%n", strategy, wait.mean(), wait.unit());
            }
        }
    }
}
