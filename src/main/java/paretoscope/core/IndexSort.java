package paretoscope.core;

/** A stable sort of indices by primitive keys, which the JDK offers only through boxing. */
public final class IndexSort {
    private static final int INSERTION_LENGTH = 12;

    private static final int MOST_DIGIT_BITS = 11;

    /** For each index. With more, the keys are too clumped for their places in the range to tell them apart. */
    private static final int MOST_MOVES = 8;

    private IndexSort() {}

    public static int[] identity(int size) {
        int[] indices = new int[size];
        for (int i = 0; i < size; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** All indices, from the least key to the greatest. */
    public static int[] ascending(double[] keys) {
        int[] order = identity(keys.length);
        sort(order, keys);
        return order;
    }

    /** Sorts in place by {@code keys[index]}; indices with equal keys keep their order. */
    public static void sort(int[] indices, double[] keys) {
        if (indices.length <= INSERTION_LENGTH) {
            insertionSort(indices, 0, indices.length, keys);
        } else if (!(sortRoughly(indices, keys) && insertionSort(indices, 0, indices.length, keys))) {
            mergeSort(indices.clone(), indices, 0, indices.length, keys);
        }
    }

    /**
     * Puts the indices nearly in order with no comparison: a radix sort of two digits that say where each key lies in
     * the range of the finite ones. Returns false, and changes nothing, if there is no such range.
     */
    private static boolean sortRoughly(int[] indices, double[] keys) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index : indices) {
            double key = keys[index];
            if (!(key >= least && key <= greatest) && !Double.isInfinite(key)) {
                least = Math.min(least, key);
                greatest = Math.max(greatest, key);
            }
        }
        int bits = Math.min(MOST_DIGIT_BITS, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(indices.length));
        int last = (1 << (2 * bits)) - 1;
        double scale = last / (greatest - least);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            return false;
        }
        int[] places = new int[indices.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = Math.max(0, Math.min(last, (int) ((keys[indices[i]] - least) * scale)));
        }
        radixSort(indices, places, bits);
        return true;
    }

    private static void radixSort(int[] indices, int[] places, int bits) {
        int mask = (1 << bits) - 1;
        int[] lowStarts = new int[mask + 1];
        int[] highStarts = new int[mask + 1];
        for (int place : places) {
            lowStarts[place & mask]++;
            highStarts[place >>> bits]++;
        }
        for (int digit = 0, low = 0, high = 0; digit <= mask; digit++) {
            int lows = lowStarts[digit];
            int highs = highStarts[digit];
            lowStarts[digit] = low;
            highStarts[digit] = high;
            low += lows;
            high += highs;
        }
        int[] byLow = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            byLow[lowStarts[places[i] & mask]++] = i;
        }
        int[] given = indices.clone();
        for (int i : byLow) {
            indices[highStarts[places[i] >>> bits]++] = given[i];
        }
    }

    /** Both arrays hold the same range on entry; the target holds it sorted on return. */
    private static void mergeSort(int[] spare, int[] target, int from, int to, double[] keys) {
        if (to - from <= INSERTION_LENGTH) {
            insertionSort(target, from, to, keys);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(target, spare, from, middle, keys);
        mergeSort(target, spare, middle, to, keys);
        merge(spare, target, from, to, keys);
    }

    /** From the two sorted halves of a range of the spare array. */
    private static void merge(int[] spare, int[] target, int from, int to, double[] keys) {
        int middle = (from + to) >>> 1;
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            boolean takeLeft = right == to || (left < middle && keys[spare[left]] <= keys[spare[right]]);
            target[i] = takeLeft ? spare[left++] : spare[right++];
        }
    }

    /** Returns false where it has given up, which it never does on a short range. Equal keys keep their order either way. */
    private static boolean insertionSort(int[] indices, int from, int to, double[] keys) {
        long movesLeft = (long) MOST_MOVES * (to - from);
        for (int i = from + 1; i < to; i++) {
            int moving = indices[i];
            double key = keys[moving];
            if (keys[indices[i - 1]] > key) {
                int place = i;
                for (; place > from && keys[indices[place - 1]] > key; place--) {
                    indices[place] = indices[place - 1];
                }
                indices[place] = moving;
                movesLeft -= i - place;
                if (movesLeft < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
