package relcheck.proofs.relations.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import relcheck.algebra.term.Sort;
import relcheck.proofs.kernel.relations.Point;

/** Points that are still to be chosen, which are the variables with negative numbers. Choices can be taken back. */
public final class Unknowns {
    private final List<@Nullable Point> values = new ArrayList<>();
    private final List<Integer> trail = new ArrayList<>();

    /** The state to go back to. */
    record Mark(int unknowns, int choices) {}

    public static boolean isUnknown(Point point) {
        return point instanceof Point.Variable variable && variable.id() < 0;
    }

    public Point fresh(Sort sort) {
        return Point.of(sort, component -> {
            values.add(null);
            return new Point.Variable(-values.size(), component);
        });
    }

    Mark mark() {
        return new Mark(values.size(), trail.size());
    }

    void undo(Mark mark) {
        while (trail.size() > mark.choices) {
            values.set(trail.remove(trail.size() - 1), null);
        }
        values.subList(mark.unknowns, values.size()).clear();
    }

    /** The point, or what has been chosen for it if it is an unknown. */
    Point root(Point point) {
        Point value = isUnknown(point) ? values.get(index(point)) : null;
        return value == null ? point : root(value);
    }

    /** The point with all choices filled in. */
    public Point resolve(Point point) {
        return point.substitute(variable -> {
            Point value = root(variable);
            return value instanceof Point.Variable ? value : resolve(value);
        });
    }

    /** The unknowns in the point for which nothing has been chosen. */
    List<Point.Variable> within(Point point) {
        return resolve(point).variables().stream().filter(Unknowns::isUnknown).toList();
    }

    boolean isKnown(Point point) {
        return !has(point, Unknowns::isUnknown);
    }

    /** Whether some component of the point, below all pairs, is more than an unknown. */
    boolean isPartlyKnown(Point point) {
        return point instanceof Point.Pair pair
                ? isPartlyKnown(pair.first()) || isPartlyKnown(pair.second())
                : !isUnknown(root(point));
    }

    private boolean has(Point point, Predicate<Point> leaf) {
        Point root = root(point);
        if (root instanceof Point.Pair pair) {
            return has(pair.first(), leaf) || has(pair.second(), leaf);
        }
        return root instanceof Point.Constructed built ? has(built.argument(), leaf) : leaf.test(root);
    }

    /** Chooses unknowns so that the points are equal. After a failure, some choices may have been made. */
    boolean unify(Point one, Point other) {
        Point left = root(one);
        Point right = root(other);
        if (isUnknown(left)) {
            return (isUnknown(right) && index(left) == index(right)) || choose(index(left), right);
        } else if (isUnknown(right)) {
            return choose(index(right), left);
        } else if (left instanceof Point.Pair a && right instanceof Point.Pair b) {
            return unify(a.first(), b.first()) && unify(a.second(), b.second());
        } else if (left instanceof Point.Constructed a && right instanceof Point.Constructed b) {
            return a.constructor().equals(b.constructor()) && unify(a.argument(), b.argument());
        }
        return left.equals(right);
    }

    private boolean choose(int index, Point value) {
        if (has(value, leaf -> isUnknown(leaf) && index(leaf) == index)) {
            return false;
        }
        values.set(index, value);
        trail.add(index);
        return true;
    }

    private static int index(Point unknown) {
        return -((Point.Variable) unknown).id() - 1;
    }
}
