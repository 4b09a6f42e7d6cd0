package relcheck.algebra.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 200)
class RelationTest {
    private static final int SIZE = 4;
    private static final Relation I = Relation.identity(SIZE);

    @Provide
    Arbitrary<Relation> square() {
        return Arbitraries.longs()
                .map(Random::new)
                .map(random -> Relation.of(SIZE, SIZE, (row, column) -> random.nextInt(3) == 0));
    }

    @Property(seed = "1")
    void compositionIsAMonoid(
            @ForAll("square") Relation r, @ForAll("square") Relation s, @ForAll("square") Relation t) {
        assertThat(r.compose(s).compose(t)).isEqualTo(r.compose(s.compose(t)));
        assertThat(I.compose(r))
                .isEqualTo(r)
                .isEqualTo(r.compose(I))
                .hasSameHashCodeAs(r.complement().complement());
    }

    @Property(seed = "2")
    void converseReversesComposition(@ForAll("square") Relation r, @ForAll("square") Relation s) {
        assertThat(r.compose(s).converse()).isEqualTo(s.converse().compose(r.converse()));
        assertThat(r.converse().converse()).isEqualTo(r);
    }

    @Property(seed = "3")
    void theLatticeIsBoolean(@ForAll("square") Relation r, @ForAll("square") Relation s) {
        assertThat(r.union(s).complement()).isEqualTo(r.complement().meet(s.complement()));
        assertThat(r.union(r.complement())).isEqualTo(Relation.universal(SIZE, SIZE));
        assertThat(r.isIncludedIn(s)).isEqualTo(r.meet(s).equals(r));
    }

    @Property(seed = "4")
    void theModularLawHolds(@ForAll("square") Relation r, @ForAll("square") Relation s, @ForAll("square") Relation t) {
        assertThat(r.compose(s)
                        .meet(t)
                        .isIncludedIn(r.compose(s.meet(r.converse().compose(t)))))
                .isTrue();
    }

    @Property(seed = "5")
    void residualsAreAdjointToComposition(
            @ForAll("square") Relation r, @ForAll("square") Relation s, @ForAll("square") Relation u) {
        Relation t = u.complement();
        assertThat(r.compose(s).isIncludedIn(t))
                .isEqualTo(s.isIncludedIn(r.under(t)))
                .isEqualTo(r.isIncludedIn(t.over(s)));
    }

    @Property(seed = "6")
    void theClosureIsTheUnionOfAllPowers(@ForAll("square") Relation r) {
        Relation step = r.union(I);
        assertThat(r.star()).isEqualTo(step.compose(step).compose(step));
        assertThat(r.plus()).isEqualTo(r.compose(r.star()));
    }

    @Property(seed = "7")
    void tuplingAndParallelAreMadeOfProjections(@ForAll("square") Relation r, @ForAll("square") Relation s) {
        Relation first = Relation.function(SIZE * SIZE, SIZE, pair -> pair / SIZE);
        Relation second = Relation.function(SIZE * SIZE, SIZE, pair -> pair % SIZE);
        assertThat(r.tuple(s)).isEqualTo(r.compose(first.converse()).meet(s.compose(second.converse())));
        assertThat(r.parallel(s)).isEqualTo(first.compose(r).tuple(second.compose(s)));
    }

    @Example
    void operandsThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> Relation.empty(2, 3).compose(Relation.empty(2, 3)))
                .hasMessageContaining("2 by 3");
    }

    @Example
    void aMatrixShowsItsLabels() {
        Matrix matrix = new Matrix(List.of("u", "a1"), List.of("u", "a1"), Relation.identity(2));
        assertThat(matrix.lines("R")).containsExactly("R   u a1", "u   X .", "a1  . X");
        assertThat(matrix.pairs()).containsExactly("u -> u", "a1 -> a1");
    }
}
