package dev.flagfall.simulation;

/** A SplitMix64 generator. Its whole state is one {@code long}, so an agent that holds one stays plain data. */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public RandomStream(long seed) {
        state = seed;
    }

    /** The seed of the numbered stream under {@code seed}, unrelated to those of its neighbors. */
    public static long derive(long seed, long index) {
        return mix(mix(seed + GOLDEN_GAMMA) + GOLDEN_GAMMA * (index + 1));
    }

    public static long derive(long seed, String name) {
        long derived = seed;
        for (int i = 0; i < name.length(); i++) {
            derived = derive(derived, name.charAt(i));
        }
        return derived;
    }

    /** Another stream, which rests on where this one stands and on that seed. This one stays as it is. */
    public RandomStream branch(long seed) {
        return new RandomStream(derive(state, seed));
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** From 0 up to, but not including, 1. */
    public double uniform() {
        state += GOLDEN_GAMMA;
        return (mix(state) >>> 11) * 0x1.0p-53;
    }

    public int below(int bound) {
        return (int) (uniform() * bound);
    }

    /** With mean 0 and standard deviation 1. */
    public double normal() {
        return Math.sqrt(2 * exponential()) * StrictMath.cos(2 * Math.PI * uniform());
    }

    /** With mean 1. */
    public double exponential() {
        return -StrictMath.log(1 - uniform());
    }
}
