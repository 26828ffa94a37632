package paretoscope.core;

/** A stable sort of indices by primitive keys, which the JDK offers only through boxing. */
public final class IndexSort {
    private static final int INSERTION_LENGTH = 12;

    /** Longer sorts are shared among the cores. */
    private static final int MOST_FOR_BUCKETS = 999;

    /** For each index. With more, the keys are too clumped for buckets to help. */
    private static final int MOST_BUCKET_MATES = 8;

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
        if (indices.length <= INSERTION_LENGTH
                || (indices.length <= MOST_FOR_BUCKETS && spreadOverBuckets(indices, keys))) {
            insertionSort(indices, 0, indices.length, keys);
            return;
        }
        int[] spare = indices.clone();
        int[] ends = {0, indices.length / 2, indices.length};
        Cores.splitIfMany(indices.length, 2, (from, to) -> {
            for (int half = from; half < to; half++) {
                mergeSort(indices, spare, ends[half], ends[half + 1], keys);
            }
        });
        merge(spare, indices, 0, indices.length, keys);
    }

    /**
     * Puts the indices nearly in order with no comparison, by where each key lies in the range of the finite ones. Returns
     * false, and changes nothing, where that would leave much to do.
     */
    private static boolean spreadOverBuckets(int[] indices, double[] keys) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index : indices) {
            double key = keys[index];
            if (Double.isNaN(key)) {
                return false;
            }
            if (key < least && key > Double.NEGATIVE_INFINITY) {
                least = key;
            }
            if (key > greatest && key < Double.POSITIVE_INFINITY) {
                greatest = key;
            }
        }
        int last = 2 * indices.length;
        double scale = last / (greatest - least);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            return false;
        }
        int[] buckets = new int[indices.length];
        int[] starts = new int[last + 2];
        int mates = 0;
        for (int i = 0; i < indices.length; i++) {
            buckets[i] = Math.max(0, Math.min(last, (int) ((keys[indices[i]] - least) * scale)));
            mates += starts[buckets[i] + 1]++;
        }
        if (mates > MOST_BUCKET_MATES * indices.length) {
            return false;
        }
        for (int bucket = 1; bucket <= last; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        int[] given = indices.clone();
        for (int i = 0; i < given.length; i++) {
            indices[starts[buckets[i]]++] = given[i];
        }
        return true;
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

    private static void insertionSort(int[] indices, int from, int to, double[] keys) {
        for (int i = from + 1; i < to; i++) {
            int moving = indices[i];
            double key = keys[moving];
            int place = i;
            for (; place > from && keys[indices[place - 1]] > key; place--) {
                indices[place] = indices[place - 1];
            }
            indices[place] = moving;
        }
    }
}
