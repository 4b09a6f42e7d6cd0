package relcheck.analyzer.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import relcheck.algebra.work.Budget;
import relcheck.analyzer.inputs.Input;
import relcheck.analyzer.values.Values;
import relcheck.api.Witness;
import relcheck.pointfree.claims.Property;
import relcheck.pointfree.core.Expr;

/**
 * A failure without holes, and outside any store.
 *
 * @param path the parts of the property that lead to the failure; the last is a comparison or a count
 * @param arguments the claim's, and then the values of the variables that are bound along the path
 * @param value what the side has and the other lacks, cut down to what matters; for a count, any result
 * @param others the other side's results, or for a count all results; empty unless they are known in full
 */
public record Counterexample(
        int size,
        List<Property> path,
        List<Expr> arguments,
        Witness.Side side,
        Expr value,
        Optional<List<Expr>> others) {
    static Counterexample of(Finding.Fails fails, Input input, Values values, boolean partial) {
        int[] others = fails.others().stream()
                .mapToInt(other -> input.smallestInstance(other, values))
                .distinct()
                .toArray();
        int value = input.smallestInstance(fails.value(), values);
        Inclusion inclusion = new Inclusion(values, Budget.unlimited());
        int[] bound = others.length == 0 ? new int[] {Values.UNDEFINED} : others;
        return new Counterexample(
                input.size(),
                fails.path(),
                fails.arguments().stream()
                        .map(argument -> values.term(input.smallestInstance(argument, values)))
                        .toList(),
                fails.side(),
                values.term(partial ? shrink(value, values, part -> inclusion.of(part, bound) == null) : value),
                IntStream.of(others).anyMatch(values::hasMarker)
                        ? Optional.empty()
                        : Optional.of(
                                IntStream.of(others).mapToObj(values::term).toList()));
    }

    /** Puts {@code u} for each part that the test can do without, the deepest and last ones first. */
    private static int shrink(int value, Values values, IntPredicate stillFails) {
        if (stillFails.test(Values.UNDEFINED)) {
            return Values.UNDEFINED;
        }
        int[] children = new int[values.arity(value)];
        Arrays.setAll(children, i -> values.child(value, i));
        for (int i = children.length - 1; i >= 0; i--) {
            int index = i;
            children[i] = shrink(children[i], values, part -> {
                int[] changed = children.clone();
                changed[index] = part;
                return stillFails.test(values.of(values.tagOf(value), changed));
            });
        }
        return values.of(values.tagOf(value), children);
    }

    /** The comparison or the count that fails. */
    public Property failed() {
        return path.get(path.size() - 1);
    }
}
