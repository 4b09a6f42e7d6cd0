package relcheck.algebra.finite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large relations are multiplied in one way where they are sparse, and in another where they are dense. */
class LargeRelationTest {
    private static final int SIZE = 130;

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.02, 0.3})
    void compositionAndClosureMeetTheirDefinitions(double density) {
        Random random = new Random(1);
        Relation r = Relation.of(SIZE, SIZE, (row, column) -> row < column && random.nextDouble() < 2 * density);
        assertThat(r.compose(r))
                .isEqualTo(Relation.of(
                        SIZE,
                        SIZE,
                        (row, column) -> IntStream.range(0, SIZE)
                                .anyMatch(middle -> r.contains(row, middle) && r.contains(middle, column))));
        // Without cycles, this equation has only one solution.
        assertThat(r.plus()).isEqualTo(r.union(r.compose(r.plus())));
    }
}
