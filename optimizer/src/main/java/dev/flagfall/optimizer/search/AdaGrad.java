package dev.flagfall.optimizer.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Projected AdaGrad in a box from 0. It takes only the direction of each gradient, since at a kink the length can be
 * anything. Its stride grows while the loss falls and shrinks when it rises, so the first one matters little.
 */
public final class AdaGrad {
    private static final double GROW = 1.1;
    private static final double SHRINK = 0.7;

    /** Without it, the first step would move every value by a whole stride, however little it mattered. */
    private static final double DAMPING = 1e-3;

    /** Values are rounded to this many digits below the first stride, to keep them short. */
    private static final int DIGITS = 6;

    private final double[] most;
    private final double[] squares;
    private final int decimals;
    private double stride;
    private double lastLoss = Double.NaN;

    public AdaGrad(double[] most, double stride) {
        this.most = most.clone();
        this.stride = stride;
        squares = new double[most.length];
        decimals = DIGITS - (int) Math.floor(StrictMath.log10(stride));
    }

    /** Of length 1, or all 0, and without what would only push a value out of the box. */
    public static float[] direction(double[] at, double[] most, double[] gradient) {
        double[] free = new double[at.length];
        double squares = 0;
        for (int i = 0; i < at.length; i++) {
            boolean blocked = gradient[i] > 0 ? at[i] <= 0 : at[i] >= most[i] * (1 - 1e-5);
            free[i] = blocked || !Double.isFinite(gradient[i]) ? 0 : gradient[i];
            squares += free[i] * free[i];
        }
        float[] direction = new float[at.length];
        for (int i = 0; i < at.length && squares > 0; i++) {
            direction[i] = (float) (free[i] / Math.sqrt(squares));
        }
        return direction;
    }

    /** The point after one with that loss and that {@link #direction} uphill. */
    public double[] next(double[] at, double loss, List<Float> direction) {
        if (!Double.isNaN(lastLoss)) {
            stride *= loss < lastLoss ? GROW : SHRINK;
        }
        lastLoss = loss;
        double[] next = new double[at.length];
        for (int i = 0; i < at.length; i++) {
            double slope = direction.get(i);
            squares[i] += slope * slope;
            next[i] = at[i] - stride * slope / Math.sqrt(squares[i] + DAMPING);
        }
        return inside(next);
    }

    /** The nearest point of the box, rounded. */
    public double[] inside(double[] point) {
        double[] inside = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            if (point[i] > 0) {
                inside[i] = BigDecimal.valueOf(Math.min(point[i], most[i]))
                        .setScale(decimals, RoundingMode.FLOOR)
                        .doubleValue();
            }
        }
        return inside;
    }
}
