package relcheck.examples;

import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import relcheck.algebra.finite.Relation;

/** Finite relations on RoaringBitmap rows, beside a plain matrix of bit sets. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class RelationBenchmark {
    /** Sparse: 20,000 elements with 0.8 successors each. Dense: 500 elements, with half of all pairs. */
    @Param({"sparse", "dense"})
    public String shape;

    private Relation relation;
    private BitSet[] matrix;

    @Setup
    public void fill() {
        int size = shape.equals("sparse") ? 20_000 : 500;
        Random random = new Random(1);
        matrix = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
        for (int row = 0; row < size; row++) {
            if (shape.equals("dense")) {
                IntStream.range(0, size).filter(column -> random.nextBoolean()).forEach(matrix[row]::set);
            } else if (random.nextInt(5) > 0) {
                matrix[row].set(random.nextInt(size));
            }
        }
        relation = Relation.ofRows(size, size, row -> matrix[row].stream().toArray());
    }

    @Benchmark
    public Relation composeRoaring() {
        return relation.compose(relation);
    }

    @Benchmark
    public BitSet[] composeBitSet() {
        return Stream.of(matrix)
                .map(row -> {
                    BitSet image = new BitSet();
                    row.stream().forEach(middle -> image.or(matrix[middle]));
                    return image;
                })
                .toArray(BitSet[]::new);
    }

    @Benchmark
    public Relation converseRoaring() {
        return relation.converse();
    }

    @Benchmark
    public BitSet[] converseBitSet() {
        BitSet[] converse = Stream.generate(BitSet::new).limit(matrix.length).toArray(BitSet[]::new);
        IntStream.range(0, matrix.length)
                .forEach(row -> matrix[row].stream().forEach(column -> converse[column].set(row)));
        return converse;
    }

    @Benchmark
    public Relation closureRoaring() {
        return relation.plus();
    }

    /** A search from each element. */
    @Benchmark
    public BitSet[] closureBitSet() {
        return Stream.of(matrix)
                .map(row -> {
                    BitSet reached = (BitSet) row.clone();
                    BitSet frontier = row;
                    while (!frontier.isEmpty()) {
                        BitSet next = new BitSet();
                        frontier.stream().forEach(middle -> next.or(matrix[middle]));
                        next.andNot(reached);
                        reached.or(next);
                        frontier = next;
                    }
                    return reached;
                })
                .toArray(BitSet[]::new);
    }
}
