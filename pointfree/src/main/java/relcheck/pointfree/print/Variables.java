package relcheck.pointfree.print;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import relcheck.pointfree.core.Expr;

/** Gives the variables of one definition names that capture nothing. */
final class Variables {
    static final Set<String> KEYWORDS = Set.of(
            "as",
            "case",
            "class",
            "data",
            "default",
            "deriving",
            "do",
            "else",
            "external",
            "fcase",
            "free",
            "hiding",
            "if",
            "import",
            "in",
            "infix",
            "infixl",
            "infixr",
            "instance",
            "let",
            "module",
            "newtype",
            "of",
            "qualified",
            "then",
            "type",
            "where");
    private static final List<String> PLAIN = List.of("x", "y", "z", "u", "v", "w");

    private final Set<String> taken = new HashSet<>(KEYWORDS);
    private final Map<Expr.Var, String> names = new HashMap<>();

    /** @param globals the names of the functions and constructors that the text mentions */
    Variables(Collection<String> globals) {
        taken.addAll(globals);
    }

    /** Writes a text within the scope of more variables. Afterwards their names are free again. */
    <T> T within(Collection<Expr.Var> bound, Supplier<T> text) {
        bound.forEach(variable -> names.put(variable, choose(variable.name())));
        T result = text.get();
        bound.forEach(variable -> taken.remove(names.remove(variable)));
        return result;
    }

    String name(Expr.Var variable) {
        return names.computeIfAbsent(variable, free -> choose(free.name()));
    }

    private String choose(String wish) {
        List<String> stems = wish.matches("\\p{Ll}[\\p{L}\\d_']*") ? List.of(wish) : PLAIN;
        for (int number = 0; ; number++) {
            for (String stem : stems) {
                String name = number == 0 ? stem : stem + number;
                if (taken.add(name)) {
                    return name;
                }
            }
        }
    }
}
