package relcheck.algebra.finite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.BitSetUtil;
import org.roaringbitmap.RoaringBitmap;

/** An immutable relation between two finite carriers, whose elements are numbered from 0. Pairs count row by row. */
public final class Relation {
    private final RoaringBitmap[] rows;
    private final int columns;

    private Relation(int rows, int columns, IntFunction<RoaringBitmap> row) {
        this.rows = new RoaringBitmap[rows];
        this.columns = columns;
        Arrays.setAll(this.rows, row);
    }

    /** Decides whether a row is related to a column. */
    @FunctionalInterface
    public interface Cells {
        boolean contains(int row, int column);
    }

    public static Relation of(int rows, int columns, Cells cells) {
        return new Relation(rows, columns, row -> {
            RoaringBitmap image = new RoaringBitmap();
            for (int column = 0; column < columns; column++) {
                if (cells.contains(row, column)) {
                    image.add(column);
                }
            }
            return image;
        });
    }

    /** The relation that has exactly the given columns in each row. */
    public static Relation ofRows(int rows, int columns, IntFunction<int[]> image) {
        return new Relation(rows, columns, row -> {
            RoaringBitmap bits = RoaringBitmap.bitmapOf(image.apply(row));
            if (!bits.isEmpty()) {
                Objects.checkIndex(bits.last(), columns);
            }
            return bits;
        });
    }

    public static Relation function(int rows, int columns, IntUnaryOperator function) {
        return ofRows(rows, columns, row -> new int[] {function.applyAsInt(row)});
    }

    public static Relation empty(int rows, int columns) {
        return new Relation(rows, columns, row -> new RoaringBitmap());
    }

    public static Relation universal(int rows, int columns) {
        return empty(rows, columns).complement();
    }

    public static Relation identity(int size) {
        return function(size, size, row -> row);
    }

    public int rows() {
        return rows.length;
    }

    public int columns() {
        return columns;
    }

    public boolean contains(int row, int column) {
        return rows[row].contains(column);
    }

    /** The columns that a row is related to, in ascending order. */
    public int[] image(int row) {
        return rows[row].toArray();
    }

    /** The number of pairs. */
    public long size() {
        return Arrays.stream(rows).mapToLong(RoaringBitmap::getLongCardinality).sum();
    }

    public Relation union(Relation other) {
        requireShapeOf(other);
        return new Relation(rows(), columns, row -> RoaringBitmap.or(rows[row], other.rows[row]));
    }

    public Relation meet(Relation other) {
        requireShapeOf(other);
        return new Relation(rows(), columns, row -> RoaringBitmap.and(rows[row], other.rows[row]));
    }

    public Relation complement() {
        return new Relation(rows(), columns, row -> RoaringBitmap.flip(rows[row], 0L, columns));
    }

    public Relation converse() {
        Relation converse = empty(/* rows= */ columns, /* columns= */ rows());
        for (int row = 0; row < rows(); row++) {
            for (int column : image(row)) {
                converse.rows[column].add(row);
            }
        }
        return converse;
    }

    public Relation compose(Relation next) {
        require(columns == next.rows(), next);
        UnaryOperator<RoaringBitmap> image = next.images();
        return new Relation(rows(), next.columns, row -> image.apply(rows[row]));
    }

    /** From a set of rows to their union. Roaring keeps short rows as sorted arrays, which are slow to merge if dense. */
    private UnaryOperator<RoaringBitmap> images() {
        if (columns < Long.SIZE || size() * Long.SIZE < (long) rows() * columns) {
            return elements -> {
                RoaringBitmap image = new RoaringBitmap();
                elements.forEach((int element) -> image.or(rows[element]));
                return image;
            };
        }
        BitSet[] words = Arrays.stream(rows).map(BitSetUtil::bitsetOf).toArray(BitSet[]::new);
        return elements -> {
            BitSet image = new BitSet(columns);
            elements.forEach((int element) -> image.or(words[element]));
            return BitSetUtil.bitmapOf(image);
        };
    }

    /** {@code [this, other]} */
    public Relation tuple(Relation other) {
        require(rows() == other.rows(), other);
        return new Relation(rows(), Math.multiplyExact(columns, other.columns), row -> pairs(row, other, row));
    }

    /** {@code this || other} */
    public Relation parallel(Relation other) {
        return new Relation(
                Math.multiplyExact(rows(), other.rows()),
                Math.multiplyExact(columns, other.columns),
                row -> pairs(row / other.rows(), other, row % other.rows()));
    }

    private RoaringBitmap pairs(int row, Relation other, int otherRow) {
        RoaringBitmap pairs = new RoaringBitmap();
        for (int first : image(row)) {
            pairs.or(RoaringBitmap.addOffset(other.rows[otherRow], (long) first * other.columns));
        }
        return pairs;
    }

    /** {@code this \ other}, the greatest X with {@code this ; X <= other}. */
    public Relation under(Relation other) {
        return converse().compose(other.complement()).complement();
    }

    /** {@code this / other}, the greatest X with {@code X ; other <= this}. */
    public Relation over(Relation other) {
        return complement().compose(other.converse()).complement();
    }

    /** The transitive closure. */
    public Relation plus() {
        require(rows() == columns, this);
        UnaryOperator<RoaringBitmap> image = images();
        return new Relation(columns, columns, row -> {
            RoaringBitmap reached = rows[row].clone();
            RoaringBitmap frontier = rows[row];
            while (!frontier.isEmpty()) {
                frontier = image.apply(frontier);
                frontier.andNot(reached);
                reached.or(frontier);
            }
            return reached;
        });
    }

    /** The reflexive and transitive closure. */
    public Relation star() {
        return plus().union(identity(columns));
    }

    public boolean isIncludedIn(Relation other) {
        requireShapeOf(other);
        return IntStream.range(0, rows())
                .allMatch(
                        row -> RoaringBitmap.andNot(rows[row], other.rows[row]).isEmpty());
    }

    private void requireShapeOf(Relation other) {
        require(rows() == other.rows() && columns == other.columns, other);
    }

    private void require(boolean fits, Relation other) {
        if (!fits) {
            throw new IllegalArgumentException("a relation of " + rows() + " by " + columns + " does not fit one of "
                    + other.rows() + " by " + other.columns);
        }
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Relation other && columns == other.columns && Arrays.equals(rows, other.rows);
    }

    @Override
    public int hashCode() {
        // A bitmap's own hash depends on how it is stored.
        return Arrays.deepHashCode(
                IntStream.range(0, rows()).mapToObj(this::image).toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(rows);
    }
}
