package dev.flagfall.config.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes docs/configuration.md from the annotations. */
final class ConfigurationReference {
    private static final String HEAD = """
            # Configuration

            <!-- Generated. Edit the @Key annotations or ConfigurationReference.java, then run:
                 mvn -pl config test -Dflagfall.regenerate -->

            A scenario is a YAML or JSON file, or one of the built-ins. `flagfall show NAME` prints one in full, and
            `flagfall check FILE` reports all mistakes at once, each with its file, line and key.

            | Built-in | What it is |
            |---|---|
            {builtIns}

            ## Files

            ```yaml
            extends: hangzhou
            run: {warmUp: 1h, accounting: steady}
            fleets.rideHail.size: 1000
            fleets.taxi: null
            ```

            - `extends` names a built-in or another file, and the rest gives only what differs. Paths are relative to the
              file that holds them, and `~/` is your home directory.
            - Nested and dotted keys can be mixed. Keys and choices match in any letter case. A key can appear once in a file.
            - `null` puts a key or a whole section back to its defaults, and `fleets.NAME: null` removes an inherited fleet.
              A section with nothing under it changes nothing.
            - `formatVersion: {version}` is optional. A file with a newer version is refused.

            ## Overrides

            `--set KEY=VALUE` applies on top of all files, and the last one for a key wins. `--set KEY=` unsets a key. Paths
            are relative to the working directory.

            ## Values

            | Kind | Examples | Notes |
            |---|---|---|
            | Duration | `500ms`, `15s`, `30m`, `90min`, `1.5h`, `1h30m`, `7d` | Needs its unit, except for `0` |
            | Distance | `500m`, `2.5km`, `300ft`, `1mi` | Needs its unit, except for `0` |
            | Speed | `30km/h`, `20mph`, `8m/s` | Needs its unit |
            | Share | `0.9`, `90%` | |
            | Number | `2.5`, `2,5`, `1e3` | `1,400` is refused as ambiguous. Money is in the scenario's `currency` |
            | List | `[0.5, 1, 0.8]` | Commas separate the numbers |
            | Switch | `true`, `false`, `yes`, `no`, `on`, `off` | |
            | Time | `2016-03-10 07:25`, `2016-03-10T07:25:30` | On the records' own clock, with no time zone |

            ## Changes during a run

            ```yaml
            changes:
              2h: {fleets.rideHail.size: 900}
              1d6h: {fleets.rideHail.size: 1400, dispatch.radius: 1km}
            ```

            A lever, marked ‡ below, takes its new value at the first step at or after that time since the run began.
            As an option, that is `--set changes.2h.fleets.rideHail.size=900`. `changes.2h: null` drops an inherited change.

            ## Rules between keys

            - A fleet needs `size` and at least one `fare` key, unless `demand.trips` is set and supplies them.
            - If `--set` creates a fleet within two edits of another's name, it must give both even then, and gets a warning.
            - `workModeChoice`, and an `appShare` below 1, need `streetHail`.
            - `demand.trips` needs `city.network`, and `observed.kpis` needs `observed.source`.
            - `run.step` is at most `run.duration`, and `lowestPerKm` is at most `highestPerKm`.
            - `city.grid` has no effect with a network, nor `run.endless`, `demand.perMinute` and `profile` with trips,
              nor `demand.from`, `resample` and `snapRadius` without trips.
              Such a key is dropped where it is inherited from below the file or option that
              takes its effect away. Anywhere else, and always in `--set`, it is a mistake.
            - A later `observed` replaces an earlier one whole. It is hidden once a later file or option changes any value but
              {neutral}.

            ## Limits

            {limits}

            ## Keys

            A key marked † is derived from the trip records when `demand.trips` is set and the key is not. One marked ‡
            is a lever. A key is for the `market` model unless it names others. A key of another model is dropped where it is
            inherited from below the file or option that sets `model`, and is a mistake anywhere else.
            """;

    private ConfigurationReference() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(HEAD.replace("{builtIns}", builtIns())
                .replace("{version}", Integer.toString(Document.FORMAT_VERSION))
                .replace("{neutral}", "`" + String.join("`, `", Settings.NEUTRAL) + "`")
                .replace("{limits}", limits()));
        List<Shape.Member> members = Settings.SCENARIO.members();
        page.append(table(members.stream().filter(member -> member.shape() instanceof Leaf)));
        for (Shape.Member member : members) {
            if (!(member.shape() instanceof Leaf || member.shape() instanceof Shape.Changes)) {
                page.append("\n### %s\n\n%s\n".formatted(member.name(), member.doc()))
                        .append(table(Stream.of(member)));
            }
        }
        return page.toString();
    }

    private static String builtIns() {
        return BuiltIns.names().stream()
                .map(name -> "| `" + name + "` | " + Settings.load(name).bind().description() + " |")
                .collect(Collectors.joining("\n"));
    }

    private static String limits() {
        return String.format(
                Locale.ROOT,
                """
                A file holds at most %,d characters, %,d keys and items, %d levels of nesting and %d YAML aliases of maps or lists.
                Merge keys (`<<`) are not read. A chain of `extends` has at most %d files. A scenario has at most %d fleets,
                each named by a letter and then letters, digits, `_` or `-`, in at most %d characters. Text is one line of
                at most %,d characters. `changes` holds at most %,d values.""",
                Tree.MAX_CHARACTERS,
                Tree.MAX_KEYS,
                Tree.MAX_DEPTH,
                Tree.MAX_ALIASES,
                Document.MAX_CHAIN,
                CrossChecks.MAX_FLEETS,
                Layer.LONGEST_NAME,
                Leaf.LONGEST_TEXT,
                Change.MAX_VALUES);
    }

    private static String table(Stream<Shape.Member> members) {
        return "\n| Key | Default | Range | Meaning |\n|---|---|---|---|\n"
                + members.map(member -> rows(member.shape(), member.name())).collect(Collectors.joining());
    }

    private static String rows(Shape shape, String key) {
        if (shape instanceof Shape.Section section) {
            return section.members().stream()
                    .map(member -> rows(member.shape(), key + "." + member.name()))
                    .collect(Collectors.joining());
        }
        if (shape instanceof Shape.Named named) {
            return rows(named.element(), key + ".NAME");
        }
        Leaf leaf = (Leaf) shape;
        String mark = (leaf.key().derived() ? " †" : "") + (leaf.key().lever() ? " ‡" : "");
        String fallback = leaf.key().or().isEmpty() ? "unset" : "`" + leaf.key().or() + "`";
        String range = leaf.range() == null ? leaf.expected() : leaf.range().text();
        return "| `%s`%s | %s | %s | %s |\n"
                .formatted(key, mark, fallback, range, leaf.key().doc() + readers(key));
    }

    private static String readers(String key) {
        Set<Scenario.Model> models = Readers.of(key);
        if (models.equals(Set.of(Scenario.Model.MARKET))) {
            return "";
        }
        return " *For " + (models.size() == Scenario.Model.values().length ? "any model" : Readers.words(models))
                + ".*";
    }
}
