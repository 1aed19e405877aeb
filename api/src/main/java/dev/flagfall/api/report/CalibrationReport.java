package dev.flagfall.api.report;

import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Fare;
import dev.flagfall.simulation.calibration.CityFit;
import dev.flagfall.simulation.calibration.CityFit.Unknown;
import dev.flagfall.simulation.calibration.CityFit.ZoneSpeeds;
import dev.flagfall.simulation.calibration.Validation;
import dev.flagfall.simulation.calibration.Validation.Comparison;
import dev.flagfall.simulation.calibration.Validation.Spread;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a calibration fitted, what it had to assume, and how it did on trips kept out of the fit.
 *
 * @param trips the records of that period
 * @param fittedTrips how many of them the speeds and fares rest on
 * @param hours those of the day in which some of them began
 */
public record CalibrationReport(
        String period,
        int trips,
        int fittedTrips,
        double perMinute,
        List<Double> profile,
        Map<String, Vehicles> fleets,
        List<String> kept,
        List<Integer> hours,
        List<ZoneSpeeds> speeds,
        @Nullable Double speedError,
        @Nullable Double served,
        Validation heldOut,
        List<Unknown> unknowns,
        List<String> warnings) {

    public record Vehicles(int size, Fare fare) {}

    public static CalibrationReport of(CityFit.Result fit, List<String> warnings) {
        Demand demand = fit.scenario().demand();
        Map<String, Vehicles> fleets = new LinkedHashMap<>();
        fit.scenario().fleets().forEach((name, fleet) -> fleets.put(name, new Vehicles(fleet.size(), fleet.fare())));
        return new CalibrationReport(
                fit.period(),
                fit.trips(),
                fit.fitted(),
                demand.perMinute(),
                Objects.requireNonNull(demand.profile()),
                fleets,
                fit.kept(),
                fit.hours(),
                fit.speeds(),
                fit.speedError(),
                fit.served(),
                fit.heldOut(),
                fit.unknowns(),
                warnings);
    }

    public String text() {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.printf(
                Locale.ROOT,
                "Calibrated to %,d trips from %s. Speeds and fares rest on %,d of them.%n%n",
                trips,
                period,
                fittedTrips);
        printFit(out);
        out.printf(Locale.ROOT, "%nSimulated beside observed, on %,d trips kept out of the fit:%n", heldOut.trips());
        printHeldOut(out);
        out.printf("%nWhat the records cannot tell, and what stands in for it:%n");
        TextTable table = new TextTable("l");
        unknowns.forEach(unknown -> table.add("", unknown.what(), unknown.assumed()));
        table.print(out);
        return text.toString();
    }

    private void printFit(PrintWriter out) {
        TextTable table = new TextTable("l");
        table.add(
                "",
                "Demand",
                format(
                        "%s travelers a minute at the peak, from %d:00",
                        Figures.plain(perMinute), profile.indexOf(Collections.max(profile))));
        fleets.forEach((name, fleet) -> table.add(
                "",
                "Fleet " + name,
                format(
                        "%,d vehicles, at %s + %s a km + %s a minute",
                        fleet.size(),
                        Figures.plain(fleet.fare().base()),
                        Figures.plain(fleet.fare().perKm().now()),
                        Figures.plain(fleet.fare().perMinute()))));
        if (!kept.isEmpty()) {
            table.add("", "Given, not fitted", String.join(", ", kept));
        }
        if (!speeds.isEmpty()) {
            DoubleSummaryStatistics all = speeds.stream()
                    .flatMap(zone -> hours.stream().map(zone.kmPerHour()::get))
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            table.add(
                    "",
                    "Speeds",
                    format(
                            "%.1f to %.1f km/h, over %s and %s",
                            all.getMin(),
                            all.getMax(),
                            Figures.counted(speeds.size(), "zone"),
                            Figures.counted(hours.size(), "hour")));
        }
        if (speedError != null) {
            table.add(
                    "",
                    "Background traffic",
                    format(
                            "gives each zone its speed within %.1f%% in every simulated hour",
                            100 * Math.abs(speedError)));
        }
        if (served != null) {
            table.add("", "Served", format("%.1f%% of the recorded trips, when they are simulated", 100 * served));
        }
        table.print(out);
    }

    private void printHeldOut(PrintWriter out) {
        TextTable table = new TextTable("lllr");
        table.add("", "", "", "mean", "10%", "median", "90%", "error of mean", "median error");
        add(table, "Minutes", heldOut.minutes());
        Comparison yardstick = heldOut.minutesAtOneSpeed();
        if (yardstick != null) {
            table.add(row("", "at one speed", yardstick.simulated(), yardstick));
        }
        add(table, "Kilometers", heldOut.km());
        add(table, "Fare", heldOut.fare());
        table.print(out);
        if (heldOut.hours().size() > 1) {
            TextTable byHour = new TextTable("lr");
            byHour.add();
            byHour.add("", "From", "trips", "observed minutes", "simulated", "error of mean", "median error");
            heldOut.hours().forEach(hour -> {
                Comparison minutes = hour.minutes();
                byHour.add(
                        "",
                        hour.hour() + ":00",
                        format("%,d", minutes.trips()),
                        figure(minutes.observed().mean()),
                        figure(minutes.simulated().mean()),
                        meanError(minutes),
                        medianError(minutes));
            });
            byHour.print(out);
        }
    }

    private static void add(TextTable table, String name, @Nullable Comparison comparison) {
        if (comparison == null) {
            table.add("", name, "not recorded");
        } else {
            table.add(row(name, "observed", comparison.observed(), null));
            table.add(row("", "simulated", comparison.simulated(), comparison));
        }
    }

    private static List<String> row(String name, String source, Spread spread, @Nullable Comparison errors) {
        return List.of(
                "",
                name,
                source,
                figure(spread.mean()),
                figure(spread.p10()),
                figure(spread.median()),
                figure(spread.p90()),
                errors == null ? "" : meanError(errors),
                errors == null ? "" : medianError(errors));
    }

    private static String meanError(Comparison comparison) {
        return format("%+.1f%%", 100 * comparison.meanError());
    }

    private static String medianError(Comparison comparison) {
        return Figures.percent(comparison.medianError());
    }

    private static String figure(double value) {
        return format("%,.2f", value);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency for one private method.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
