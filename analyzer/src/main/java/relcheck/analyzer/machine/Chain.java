package relcheck.analyzer.machine;

import java.util.ArrayList;
import java.util.List;

/** An immutable stack. Branches of a search share their common part, so that saving one takes constant time. */
final class Chain<T> {
    private final T first;
    private final Chain<T> rest;
    private final int size;

    @SuppressWarnings("NullAway") // Nobody reads the fields of the empty chain.
    Chain() {
        first = null;
        rest = null;
        size = 0;
    }

    private Chain(T first, Chain<T> rest) {
        this.first = first;
        this.rest = rest;
        this.size = rest.size + 1;
    }

    static <T> Chain<T> of(T only) {
        return new Chain<T>().push(only);
    }

    Chain<T> push(T item) {
        return new Chain<>(item, this);
    }

    /** This chain below the items, the first of which comes on top. */
    Chain<T> pushAll(List<? extends T> items) {
        Chain<T> chain = this;
        for (int i = items.size() - 1; i >= 0; i--) {
            chain = chain.push(items.get(i));
        }
        return chain;
    }

    T first() {
        return first;
    }

    Chain<T> rest() {
        return rest;
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The items of this chain in reverse order, on top of another. */
    Chain<T> reverseOnto(Chain<T> bottom) {
        Chain<T> reversed = bottom;
        for (Chain<T> chain = this; !chain.isEmpty(); chain = chain.rest) {
            reversed = reversed.push(chain.first);
        }
        return reversed;
    }

    List<T> toList() {
        List<T> items = new ArrayList<>(size);
        for (Chain<T> chain = this; !chain.isEmpty(); chain = chain.rest) {
            items.add(chain.first);
        }
        return items;
    }
}
