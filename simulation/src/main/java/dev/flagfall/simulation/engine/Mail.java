package dev.flagfall.simulation.engine;

import java.util.Arrays;
import java.util.BitSet;

/** One round's messages. Each slot has a list linked through arrays, so posting appends and nothing is sorted. */
final class Mail {
    /** Ends a list. Letters are numbered from 1. */
    static final int NONE = 0;

    private final BitSet slots = new BitSet();
    private int[] first = new int[64];
    private int[] last = new int[64];
    private int[] following = new int[64];
    private Object[] messages = new Object[64];
    private int letters;

    void post(int slot, Object message) {
        if (slot >= first.length) {
            first = Arrays.copyOf(first, 2 * slot);
            last = Arrays.copyOf(last, 2 * slot);
        }
        int letter = ++letters;
        if (letter == messages.length) {
            messages = Arrays.copyOf(messages, 2 * letter);
            following = Arrays.copyOf(following, 2 * letter);
        }
        messages[letter] = message;
        following[letter] = NONE;
        if (slots.get(slot)) {
            following[last[slot]] = letter;
        } else {
            slots.set(slot);
            first[slot] = letter;
        }
        last[slot] = letter;
    }

    void drop(int slot) {
        slots.clear(slot);
    }

    int size() {
        return letters;
    }

    boolean isEmpty() {
        return slots.isEmpty();
    }

    /** The first slot from this one on that has mail, or -1. */
    int slotFrom(int slot) {
        return slots.nextSetBit(slot);
    }

    int firstLetter(int slot) {
        return first[slot];
    }

    int letterAfter(int letter) {
        return following[letter];
    }

    Object message(int letter) {
        return messages[letter];
    }

    void clear() {
        slots.clear();
        Arrays.fill(messages, 1, letters + 1, null);
        letters = 0;
    }
}
