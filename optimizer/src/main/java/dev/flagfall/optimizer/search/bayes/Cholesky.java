package dev.flagfall.optimizer.search.bayes;

/** K = LL' for a covariance matrix. Matrices are the rows of their lower triangle, which halves the library's work. */
final class Cholesky {
    private final double[][] lower;

    /** Overwrites the matrix. One that is not positive definite gives NaN. */
    Cholesky(double[][] matrix) {
        lower = matrix;
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            forward(row, 0, i);
            row[i] = Math.sqrt(row[i] - dot(row, row, 0, i));
        }
    }

    /** The x with Kx = b. */
    double[] solve(double[] b) {
        double[] x = b.clone();
        forward(x, 0, x.length);
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double solved = x[i] / row[i];
            x[i] = solved;
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * solved;
            }
        }
        return x;
    }

    /** b'K⁻¹b. Overwrites b. */
    double inverseForm(double[] b) {
        forward(b, 0, b.length);
        return dot(b, b);
    }

    double[][] inverse() {
        int n = lower.length;
        double[][] columns = new double[n][n];
        double[][] inverse = new double[n][];
        for (int i = 0; i < n; i++) {
            columns[i][i] = 1;
            forward(columns[i], i, n);
            inverse[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                inverse[i][j] = dot(columns[i], columns[j], i, n);
            }
        }
        return inverse;
    }

    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += 2 * StrictMath.log(lower[i][i]);
        }
        return sum;
    }

    /** Replaces that stretch of b with L⁻¹b, where all before it is zero. */
    private void forward(double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            b[i] = (b[i] - dot(lower[i], b, from, i)) / lower[i][i];
        }
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Four sums, so that no addition waits for the one before. */
    private static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
