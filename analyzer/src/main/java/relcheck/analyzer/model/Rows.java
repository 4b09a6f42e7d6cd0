package relcheck.analyzer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;
import relcheck.analyzer.values.Approximation;

/**
 * Rows, which are sets of maximal results, and the stack on which their members are gathered. A row is an int: most
 * have one member and are that value; the others are {@link #EMPTY} or stand for a bitmap.
 */
final class Rows {
    static final int EMPTY = -1;

    private final Approximation order;
    private final List<RoaringBitmap> bitmaps = new ArrayList<>();
    private int[] stack = new int[64];
    private int height;
    private long members;

    Rows(Approximation order) {
        this.order = order;
    }

    /** Begins a row. What is emitted until it is taken belongs to it. */
    int mark() {
        return height;
    }

    void emit(int value) {
        if (height == stack.length) {
            stack = Arrays.copyOf(stack, 2 * height);
        }
        stack[height++] = value;
    }

    void emitAll(int row) {
        if (row >= 0) {
            emit(row);
        } else {
            for (int value : members(row)) {
                emit(value);
            }
        }
    }

    boolean isSingle(int mark) {
        return height == mark + 1;
    }

    int pop() {
        return stack[--height];
    }

    /** Ends the row that began at the mark, and gives its members. */
    int[] take(int mark) {
        int[] gathered = Arrays.copyOfRange(stack, mark, height);
        height = mark;
        return order.maximal(gathered);
    }

    /** Ends the row that began at the mark, and keeps it. */
    int keep(int mark) {
        if (isSingle(mark)) {
            return pop();
        }
        int[] row = take(mark);
        if (row.length <= 1) {
            return row.length == 0 ? EMPTY : row[0];
        }
        members += row.length + 32;
        bitmaps.add(RoaringBitmap.bitmapOf(row));
        return EMPTY - bitmaps.size();
    }

    int[] members(int row) {
        return row >= 0
                ? new int[] {row}
                : row == EMPTY ? new int[0] : bitmap(row).toArray();
    }

    boolean same(int first, int second) {
        return first == second
                || (first < EMPTY && second < EMPTY && bitmap(first).equals(bitmap(second)));
    }

    boolean anyMatch(int row, IntPredicate test) {
        return row >= 0 ? test.test(row) : Arrays.stream(members(row)).anyMatch(test);
    }

    private RoaringBitmap bitmap(int row) {
        return bitmaps.get(EMPTY - row - 1);
    }

    /** Drops what an interrupted computation has gathered. */
    void abandon() {
        height = 0;
    }

    /** About how many ints the kept rows take. */
    long footprint() {
        return members;
    }
}
