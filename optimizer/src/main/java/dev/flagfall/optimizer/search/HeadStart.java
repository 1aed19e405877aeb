package dev.flagfall.optimizer.search;

import java.util.List;
import java.util.Optional;

/** Tries some given points first. The other search then learns from them as from its own. */
public record HeadStart(List<Point> starts, Search search) implements Search {

    public HeadStart {
        starts = starts.stream().distinct().toList();
    }

    @Override
    public int needs(int number) {
        return search.needs(number);
    }

    @Override
    public Optional<Point> next(List<Trial> finished, List<Point> pending) {
        int number = finished.size() + pending.size();
        return number < starts.size() ? Optional.of(starts.get(number)) : search.next(finished, pending);
    }

    @Override
    public List<Trial> ranked(List<Trial> trials) {
        return search.ranked(trials);
    }
}
