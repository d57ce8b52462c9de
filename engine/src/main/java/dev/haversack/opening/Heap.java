package dev.haversack.opening;

import java.util.Arrays;

/** A binary heap of numbers, by rising key. */
final class Heap {
    private double[] keys = new double[64];
    private int[] values = new int[64];
    private int size;

    int size() {
        return size;
    }

    /** Infinite if it is empty. */
    double leastKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    void push(double key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
            move((hole - 1) / 2, hole);
        }
        keys[hole] = key;
        values[hole] = value;
    }

    int pop() {
        int least = values[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        move(size, hole);
        return least;
    }

    private void move(int from, int to) {
        keys[to] = keys[from];
        values[to] = values[from];
    }
}
