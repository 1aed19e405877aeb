package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.simulation.Differentiable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The links' subsidies as keys. None may exceed the worth of a link's free-flow time, or circling would pay. */
final class Subsidies {
    private static final String SECTION = "assignment.subsidies";
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]{0,39}");

    /** A limit that is typed in decimals may lie a hair above the true one. */
    private static final double ROUNDING = 1e-7;

    private final List<String> names;
    private final Links links;
    private final double perMinute;

    Subsidies(LinkNetwork network, Links links, Routing routing) {
        this.links = links;
        perMinute = routing.moneyPerMinute();
        List<String> ids = network.links().stream().map(LinkNetwork.Link::id).toList();
        boolean named = ids.stream().allMatch(NAME.asMatchPredicate())
                && ids.stream()
                                .map(id -> id.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == ids.size();
        names = named
                ? ids
                : IntStream.rangeClosed(1, ids.size())
                        .mapToObj(number -> "link" + number)
                        .toList();
    }

    /** The links' ids if all of them can be keys, and otherwise {@code link1} and so on. */
    List<String> names() {
        return names;
    }

    double minutes(int link, double amount) {
        return amount == 0 ? 0 : Math.min(links.free[link], amount / perMinute);
    }

    /** By link. */
    double[] read(Map<String, Double> given) {
        double[] amounts = new double[names.size()];
        Map<String, Integer> numbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int link = 0; link < amounts.length && !given.isEmpty(); link++) {
            numbers.put(names.get(link), link);
        }
        given.forEach((name, amount) -> {
            Integer link = numbers.get(name);
            if (link == null) {
                throw Refusals.of(
                        SECTION + "." + name,
                        "the network has no such link; their keys run from " + names.get(0) + " to "
                                + names.get(names.size() - 1) + ", and links.csv lists them");
            }
            if (amount > 0) {
                requireHeed();
            }
            if (amount > most(link) * (1 + ROUNDING)) {
                throw Refusals.of(
                        SECTION + "." + name,
                        "expected at most " + Refusals.number(most(link))
                                + ", which is what the link's free-flow time costs the platform");
            }
            amounts[link] = amount;
        });
        return amounts;
    }

    List<Differentiable.Knob> knobs(double[] amounts) {
        requireHeed();
        return IntStream.range(0, names.size())
                .mapToObj(link -> new Differentiable.Knob(SECTION + "." + names.get(link), amounts[link], most(link)))
                .toList();
    }

    /** A thirtieth of the median link's limit. */
    double usualStep() {
        double[] times =
                Arrays.stream(links.free).filter(time -> time > 0).sorted().toArray();
        return perMinute * (times.length == 0 ? 1 : times[times.length / 2]) / 30;
    }

    private double most(int link) {
        return perMinute * links.free[link];
    }

    private void requireHeed() {
        if (perMinute == 0) {
            throw Refusals.of(
                    "assignment.fleet.behavior",
                    "this fleet takes no account of money; subsidies need serviceConstrained or fleetOptimum");
        }
    }
}
