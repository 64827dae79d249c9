package org.sojourn.plant.simulation;

import java.util.Arrays;

/**
 * The way back from a side branch of a history. While a branch is open, each piece of a run's state notes here what it changes, so
 * a branch costs what happens in it, however large the plant is.
 */
final class Trail {
    private Object[] targets = new Object[256];
    private int[] indices = new int[targets.length];
    private double[] values = new double[targets.length];
    private int size;
    private int depth;

    /** State that is no plain array. It gives the two numbers their meaning. */
    @FunctionalInterface
    interface Restorable {
        void restore(int index, double value);
    }

    boolean isOpen() {
        return depth > 0;
    }

    /** Begins a branch, and returns the mark at which to {@link #close} it. Branches nest. */
    int open() {
        depth++;
        return size;
    }

    void close(int mark) {
        while (size > mark) {
            Object target = targets[--size];
            if (target instanceof double[] numbers) {
                numbers[indices[size]] = values[size];
            } else if (target instanceof int[] numbers) {
                numbers[indices[size]] = (int) values[size];
            } else if (target instanceof EventQueue queue) {
                queue.set(indices[size], values[size]);
            } else {
                ((Restorable) target).restore(indices[size], values[size]);
            }
        }
        depth--;
    }

    /** Notes how something was, before it changes. */
    void keep(Restorable target, int index, double value) {
        note(target, index, value);
    }

    void set(int[] numbers, int index, int value) {
        note(numbers, index, numbers[index]);
        numbers[index] = value;
    }

    void set(double[] numbers, int index, double value) {
        if (numbers[index] != value) {
            note(numbers, index, numbers[index]);
            numbers[index] = value;
        }
    }

    void set(EventQueue queue, int index, double time) {
        if (queue.timeOf(index) != time) {
            note(queue, index, queue.timeOf(index));
            queue.set(index, time);
        }
    }

    private void note(Object target, int index, double value) {
        if (depth > 0) {
            if (size == targets.length) {
                grow();
            }
            targets[size] = target;
            indices[size] = index;
            values[size++] = value;
        }
    }

    private void grow() {
        targets = Arrays.copyOf(targets, 2 * size);
        indices = Arrays.copyOf(indices, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
    }
}
