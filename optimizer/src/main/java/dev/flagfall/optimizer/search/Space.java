package dev.flagfall.optimizer.search;

import dev.flagfall.config.study.Ramp;
import dev.flagfall.simulation.RandomStream;
import java.util.List;

/** The points that a search may try. Every variable has a finite number of levels, a real one a thousand or more. */
public record Space(List<Axis> axes, List<Schedule> schedules) {

    public Space(List<Axis> axes) {
        this(axes, List.of());
    }

    /** Axes in a row, from that one, which are the periods of one price. A point that breaks its limits stands for the one that is mended. */
    public record Schedule(int first, Ramp ramp) {}

    /** A choice is not ordered: its levels are all equally far apart. */
    public record Axis(int levels, boolean ordered) {
        public int nearest(double level) {
            return (int) Math.max(0, Math.min(levels - 1, Math.round(level)));
        }
    }

    public Point anywhere(RandomStream random) {
        return new Point(axes.stream().map(axis -> random.below(axis.levels())).toList());
    }

    /** The square of the distance, with each axis one unit long. */
    public double squaredDistance(Point a, Point b) {
        double sum = 0;
        for (int i = 0; i < axes.size(); i++) {
            Axis axis = axes.get(i);
            int apart = Math.abs(a.levels().get(i) - b.levels().get(i));
            double gap = axis.ordered() ? apart / Math.max(1.0, axis.levels() - 1) : Math.min(1, apart);
            sum += gap * gap;
        }
        return sum;
    }
}
