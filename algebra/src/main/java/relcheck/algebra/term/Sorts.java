package relcheck.algebra.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Traversal, substitution and matching of sorts. */
public final class Sorts {
    private Sorts() {}

    /** The sort with each direct part replaced by its image. */
    public static Sort map(Sort sort, UnaryOperator<Sort> f) {
        if (sort instanceof Sort.Product product) {
            return new Sort.Product(f.apply(product.first()), f.apply(product.second()));
        } else if (sort instanceof Sort.Data data && !data.arguments().isEmpty()) {
            return new Sort.Data(
                    data.qualifier(),
                    data.name(),
                    data.arguments().stream().map(f).toList());
        }
        return sort;
    }

    public static List<Sort> children(Sort sort) {
        if (sort instanceof Sort.Product product) {
            return List.of(product.first(), product.second());
        }
        return sort instanceof Sort.Data data ? data.arguments() : List.of();
    }

    /** The sort and all its parts, in the order in which they are written. */
    public static List<Sort> parts(Sort sort) {
        List<Sort> parts = new ArrayList<>(List.of(sort));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(i + 1, children(parts.get(i)));
        }
        return parts;
    }

    static Sort substitute(Sort sort, Map<Sort.Variable, Sort> substitution) {
        return sort instanceof Sort.Variable variable
                ? substitution.getOrDefault(variable, sort)
                : map(sort, part -> substitute(part, substitution));
    }

    /** Whether the two are equal but for their direct parts. */
    public static boolean haveSameRoot(Sort left, Sort right) {
        return map(left, part -> Sort.UNIT).equals(map(right, part -> Sort.UNIT));
    }

    /** Extends the substitution so that it turns the pattern into the instance, if that can be done. */
    static boolean match(Sort pattern, Sort instance, Map<Sort.Variable, Sort> substitution) {
        if (pattern instanceof Sort.Variable variable) {
            return substitution.computeIfAbsent(variable, unbound -> instance).equals(instance);
        }
        List<Sort> patterns = children(pattern);
        List<Sort> instances = children(instance);
        return haveSameRoot(pattern, instance)
                && IntStream.range(0, patterns.size())
                        .allMatch(i -> match(patterns.get(i), instances.get(i), substitution));
    }
}
