package dev.haversack.lp;

/** The candidates of a long-step ratio test. Finds where the step ends in linear time, by quickselect. */
public final class Breakpoints {
    private final int[] variable;
    private final double[] ratio;
    private final double[] weight;
    private int size;

    public Breakpoints(int capacity) {
        variable = new int[capacity];
        ratio = new double[capacity];
        weight = new double[capacity];
    }

    public void clear() {
        size = 0;
    }

    public void add(int newVariable, double newRatio, double newWeight) {
        variable[size] = newVariable;
        ratio[size] = newRatio;
        weight[size++] = newWeight;
    }

    public int variable(int position) {
        return variable[position];
    }

    public double ratio(int position) {
        return ratio[position];
    }

    /**
     * Moves to the front the lowest ratios whose weights total less than {@code limit}, and returns how many they are.
     * The next lowest follows them. If all can be passed, the highest is held back; with no candidates, -1.
     */
    public int passWhileWeightBelow(double limit) {
        int from = 0;
        int to = size;
        double left = limit;
        while (to - from > 1) {
            int split = partition(from, to);
            double lowWeight = 0;
            for (int k = from; k < split; k++) {
                lowWeight += weight[k];
            }
            if (lowWeight < left) {
                left -= lowWeight;
                from = split;
            } else {
                to = split;
            }
        }
        return size == 0 ? -1 : from;
    }

    /** Hoare's partition, which splits runs of equal ratios evenly. Both parts are non-empty. */
    private int partition(int from, int to) {
        double pivot = ratio[(from + to - 1) >>> 1];
        int low = from - 1;
        int high = to;
        while (true) {
            do {
                low++;
            } while (ratio[low] < pivot);
            do {
                high--;
            } while (ratio[high] > pivot);
            if (low >= high) {
                return high + 1;
            }
            swap(low, high);
        }
    }

    private void swap(int a, int b) {
        int heldVariable = variable[a];
        double heldRatio = ratio[a];
        double heldWeight = weight[a];
        variable[a] = variable[b];
        ratio[a] = ratio[b];
        weight[a] = weight[b];
        variable[b] = heldVariable;
        ratio[b] = heldRatio;
        weight[b] = heldWeight;
    }
}
