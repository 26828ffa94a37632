package paretoscope.algorithm.vsd;

import java.util.Arrays;

/** Pool indices in no particular order, from which any can be taken in constant time. */
final class MemberList {
    private final int[] members;
    private int size;

    MemberList(int capacity) {
        members = new int[capacity];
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
        members[size++] = member;
    }

    /** The last member moves into the gap, so a loop that removes must run backwards. */
    int removeAt(int place) {
        int member = members[place];
        members[place] = members[--size];
        return member;
    }
}
