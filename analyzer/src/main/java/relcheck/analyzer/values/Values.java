package relcheck.analyzer.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Partial values, interned as ints: two values are equal exactly if their numbers are. A store belongs to one thread.
 */
public final class Values {
    public static final int UNDEFINED = 0;
    public static final int CUT = 1;

    private static final int HAS_UNDEFINED = 1;
    private static final int HAS_CUT = 2;
    private static final int HAS_HOLE = 4;
    private static final int HAS_AWAITING = 8;
    private static final int FLAG_BITS = 4;

    // A value is the offset of its cells: the tag, the depth and flags, the arity, and then the children.
    // UNDEFINED and CUT have no children, and their cells overlap so that their numbers are 0 and 1.
    private static final int SUMMARY = 2;
    private static final int ARITY = 4;
    private static final int CHILDREN = 5;

    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<Symbol, Integer> tags = new HashMap<>();
    private int[] cells = new int[1 << 10];
    private int used = 6;
    private int[] slots = new int[1 << 8];
    private int count;

    public Values() {
        cells[UNDEFINED] = tag(new Symbol.Undefined());
        cells[CUT] = tag(new Symbol.Cut());
        cells[UNDEFINED + SUMMARY] = HAS_UNDEFINED;
        cells[CUT + SUMMARY] = HAS_CUT;
    }

    /** The number of a symbol in this store. */
    public int tag(Symbol symbol) {
        return tags.computeIfAbsent(symbol, added -> {
            symbols.add(added);
            return symbols.size() - 1;
        });
    }

    public int of(Symbol symbol, int... children) {
        return of(tag(symbol), children);
    }

    /** The value with this root and these children. The array is not kept. */
    public int of(int tag, int[] children) {
        int hash = tag;
        for (int child : children) {
            hash = hash * 0x9E3779B1 + child;
        }
        for (int slot = spread(hash); ; slot++) {
            int value = slots[slot & (slots.length - 1)];
            if (value == 0) {
                return add(slot & (slots.length - 1), tag, children);
            }
            if (cells[value] == tag
                    && cells[value + 1] == hash
                    && Arrays.equals(
                            cells, value + CHILDREN, value + CHILDREN + arity(value), children, 0, children.length)) {
                return value;
            }
        }
    }

    private static int spread(int hash) {
        int mixed = hash * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }

    private int add(int slot, int tag, int[] children) {
        if (tag <= CUT) {
            return tag;
        }
        if (used + CHILDREN + children.length > cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length + children.length);
        }
        Symbol symbol = symbols.get(tag);
        int flags = symbol instanceof Symbol.Hole ? HAS_HOLE : symbol instanceof Symbol.Awaiting ? HAS_AWAITING : 0;
        int depth = 0;
        int hash = tag;
        for (int child : children) {
            flags |= cells[child + SUMMARY] & ((1 << FLAG_BITS) - 1);
            depth = Math.max(depth, depth(child));
            hash = hash * 0x9E3779B1 + child;
        }
        int value = used;
        cells[value] = tag;
        cells[value + 1] = hash;
        cells[value + SUMMARY] = (depth + 1) << FLAG_BITS | flags;
        cells[value + ARITY] = children.length;
        System.arraycopy(children, 0, cells, value + CHILDREN, children.length);
        used += CHILDREN + children.length;
        slots[slot] = value;
        if (++count * 2 > slots.length) {
            int[] old = slots;
            slots = new int[2 * old.length];
            for (int kept : old) {
                if (kept != 0) {
                    int free = spread(cells[kept + 1]);
                    while (slots[free & (slots.length - 1)] != 0) {
                        free++;
                    }
                    slots[free & (slots.length - 1)] = kept;
                }
            }
        }
        return value;
    }

    public int tagOf(int value) {
        return cells[value];
    }

    public Symbol symbol(int value) {
        return symbols.get(cells[value]);
    }

    public int arity(int value) {
        return cells[value + ARITY];
    }

    public int child(int value, int index) {
        return cells[value + CHILDREN + index];
    }

    /** The length of the longest path; 0 for {@link #UNDEFINED} and {@link #CUT}. */
    public int depth(int value) {
        return cells[value + SUMMARY] >>> FLAG_BITS;
    }

    public boolean hasUndefined(int value) {
        return (cells[value + SUMMARY] & HAS_UNDEFINED) != 0;
    }

    /** Whether some part is {@link #CUT}. */
    public boolean hasCut(int value) {
        return (cells[value + SUMMARY] & HAS_CUT) != 0;
    }

    public boolean hasHole(int value) {
        return (cells[value + SUMMARY] & HAS_HOLE) != 0;
    }

    public boolean hasAwaiting(int value) {
        return (cells[value + SUMMARY] & HAS_AWAITING) != 0;
    }
}
