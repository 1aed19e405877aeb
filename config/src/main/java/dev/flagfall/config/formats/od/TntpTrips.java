package dev.flagfall.config.formats.od;

import dev.flagfall.config.formats.TntpText;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** TNTP trips: blocks that start with {@code Origin 1}, of entries such as {@code 2 : 100.0;}. */
final class TntpTrips {
    /** Stated totals are often rounded. */
    private static final double TOTAL_TOLERANCE = 1e-4;

    private final TntpText text;
    private final OdPairs pairs;
    private String origin = "";

    private TntpTrips(TntpText text, OdPairs pairs) {
        this.text = text;
        this.pairs = pairs;
    }

    static void read(Path path, OdPairs pairs) {
        try (TntpText text = new TntpText(path)) {
            TntpTrips trips = new TntpTrips(text, pairs);
            for (String line = text.next(); line != null; line = text.next()) {
                trips.take(line);
            }
            double stated = text.statedNumber("TOTAL OD FLOW");
            if (Math.abs(stated - pairs.total()) > Math.max(0.5, stated * TOTAL_TOLERANCE)) {
                pairs.tally.note(
                        "file whose <TOTAL OD FLOW> of " + OdPairs.amount(stated)
                                + " is not the sum of its trips; it may be cut off or edited",
                        0);
            }
        }
    }

    private void take(String line) {
        List<String> words = words(line);
        int at = 0;
        if (words.size() > 1 && words.get(0).equalsIgnoreCase("origin")) {
            at = words.get(1).equals(":") && words.size() > 2 ? 2 : 1;
            origin = zone(words.get(at++));
            at += at + 1 == words.size() && words.get(at).equals(":") ? 1 : 0;
        } else if (origin.isEmpty() && !(words.size() > 2 && words.get(1).equals(":") && isZone(words.get(0)))) {
            // Free text may come before the first block.
            return;
        }
        for (; at < words.size(); at += 3) {
            if (origin.isEmpty()) {
                throw text.mistake("expected a line such as \"Origin 1\" before the first trips");
            } else if (at + 2 >= words.size() || !words.get(at + 1).equals(":")) {
                String found = String.join(" ", words.subList(at, Math.min(at + 3, words.size())));
                throw text.mistake("expected an entry such as \"2 : 100;\", not " + Wording.quote(found));
            }
            pairs.add(origin, zone(words.get(at)), text.amount(words.get(at + 2), "a number of trips"), text.line());
        }
    }

    /** Values and colons, up to any comment. A comma at the edge of a value is a spreadsheet's separator. */
    private static List<String> words(String line) {
        int comment = line.indexOf('~');
        String data = (comment < 0 ? line : line.substring(0, comment)).replace(":", " : ");
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(
                        data.regionMatches(true, 0, "origin,", 0, 7) ? data.replaceFirst(",", " ") : data, " \t;|");
                tokens.hasMoreTokens(); ) {
            String token = tokens.nextToken();
            String word = token.indexOf(',') < 0 ? token : token.replaceAll("^,++|(?<!,),++$", "");
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }

    private boolean isZone(String word) {
        return text.style().id(word).chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private String zone(String word) {
        if (!isZone(word)) {
            throw text.mistake("expected the number of a zone, not " + Wording.quote(word));
        }
        String id = text.style().id(word);
        return id.startsWith("0") ? id.replaceFirst("^0+(?=.)", "") : id;
    }
}
