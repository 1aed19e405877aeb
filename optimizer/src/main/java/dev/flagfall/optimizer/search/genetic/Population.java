package dev.flagfall.optimizer.search.genetic;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best trials so far, from which new points are bred. Parents compete with their children for a place. */
public final class Population {
    private final Operators operators;
    private final @Nullable ScheduleOperators overTime;
    private final Ranking ranking;
    private final int size;
    private List<Trial> members = List.of();

    public Population(Space space, Ranking ranking, int size) {
        operators = new Operators(space);
        overTime = space.schedules().isEmpty() ? null : new ScheduleOperators(space);
        this.ranking = ranking;
        this.size = size;
    }

    /** The best first. */
    public List<Trial> members() {
        return members;
    }

    /** A child wins a tie with a parent, so that the population drifts across a plateau. */
    public void admit(List<Trial> children) {
        List<Trial> all = new ArrayList<>(children);
        all.addAll(members);
        members = List.copyOf(ranking.sorted(all).subList(0, Math.min(size, all.size())));
    }

    /** Needs at least one member. */
    public Point breed(RandomStream random) {
        return overTime == null
                ? operators.child(winner(random), winner(random), random)
                : overTime.child(winner(random), winner(random), winner(random), random);
    }

    /** Of a tournament between two. */
    private Point winner(RandomStream random) {
        return members.get(Math.min(random.below(members.size()), random.below(members.size())))
                .point();
    }
}
