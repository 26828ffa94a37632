package paretoscope.algorithm.vsd;

import java.util.Arrays;

/** Pool indices in no particular order, from which any can be taken in constant time. */
final class MemberList {
    private final int[] members;
    private final int[] places;
    private int size;

    MemberList(int poolSize) {
        members = new int[poolSize];
        places = new int[poolSize];
    }

    int size() {
        return size;
    }

    int get(int place) {
        return members[place];
    }

    int[] toArray() {
        return Arrays.copyOf(members, size);
    }

    void add(int member) {
        places[member] = size;
        members[size++] = member;
    }

    /** Returns whether it was there. The last member moves into the gap, so a loop that removes must run backwards. */
    boolean remove(int member) {
        int place = places[member];
        if (place >= size || members[place] != member) {
            return false;
        }
        members[place] = members[--size];
        places[members[place]] = place;
        return true;
    }
}
