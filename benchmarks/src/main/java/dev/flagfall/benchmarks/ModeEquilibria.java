package dev.flagfall.benchmarks;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.formats.gtfs.GtfsFeed;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.modes.ModeModel;
import dev.flagfall.simulation.modes.ModeSplit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The wall time of the mode equilibrium on all of Sioux Falls, and of reading a large feed. It fails past a target. */
public final class ModeEquilibria {
    private static final int RUNS = 4;

    private ModeEquilibria() {}

    public static void main(String[] args) {
        if (!RealData.has("gtfs", "tntp")) {
            return;
        }
        Path data = RealData.FOLDER;
        boolean met = measure(
                "New York subway feed",
                5,
                () -> GtfsFeed.read(data.resolve("gtfs/nyc_subway.zip"))
                                .counts()
                                .get("stopTimes")
                        + " stop times");
        Settings city = Settings.load("sioux-falls-modes")
                .with(
                        "files",
                        List.of(
                                "city.network=" + data.resolve("tntp/SiouxFalls/SiouxFalls_net.tntp"),
                                "demand.trips=" + data.resolve("tntp/SiouxFalls/SiouxFalls_trips.tntp")));
        for (double[] waiting : new double[][] {{1, 0.5}, {30, 20}}) {
            for (int cars : new int[] {400, 4000, 40_000}) {
                Setup setup = Setup.of(city.with(
                        "case",
                        List.of(
                                "fleets.alpha.size=" + cars,
                                "fleets.beta.size=" + cars,
                                "fleets.alpha.valueOfTime.waitingPerHour=" + waiting[0],
                                "fleets.beta.valueOfTime.waitingPerHour=" + waiting[1])));
                met &= measure(cars + " cars each, waiting at " + Arrays.toString(waiting), 2, () -> solve(setup));
            }
        }
        System.exit(met ? 0 : 1);
    }

    private static String solve(Setup setup) {
        ModeSplit split = ((ModeModel) setup.model()).split();
        if (!split.converged()) {
            throw new IllegalStateException("no equilibrium: the residual is " + split.residual());
        }
        return split.pairs().size() + " pairs, " + split.residuals().size() + " rounds";
    }

    private static boolean measure(String title, double target, Supplier<String> work) {
        double[] seconds = new double[RUNS];
        String outcome = "";
        for (int run = 0; run < RUNS; run++) {
            Stopwatch watch = new Stopwatch();
            outcome = work.get();
            seconds[run] = watch.seconds();
        }
        double warm = Spread.of(Arrays.copyOfRange(seconds, 1, RUNS)).median();
        System.out.printf(
                Locale.ROOT,
                "%-44s %5.2f s warm, %5.2f s at first (target %.0f)  %s%n",
                title,
                warm,
                seconds[0],
                target,
                outcome);
        return warm <= target;
    }
}
