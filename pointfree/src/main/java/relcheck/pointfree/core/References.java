package relcheck.pointfree.core;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions that an expression mentions. */
public final class References {
    private References() {}

    /** All functions that the expression mentions, each once. */
    public static List<Name> in(Expr expr) {
        return expr.parts().stream()
                .flatMap(part -> Program.functionOf(part).stream())
                .distinct()
                .toList();
    }

    /** The expression with each function replaced by a function value, to which its arguments are applied anew. */
    public static Expr relink(Expr expr, Function<Name, Expr> link) {
        Expr inner = expr.map(child -> relink(child, link));
        return Program.functionOf(inner)
                .map(name -> link.apply(name).applyTo(inner.children()))
                .orElse(inner);
    }

    /** A function of the program, in which it and the functions that it mentions have other names. */
    public static Definition renamed(Program program, Name function, UnaryOperator<Name> rename) {
        Definition old = program.definition(function);
        Expr body = relink(
                old.body(),
                name -> named(program.definition(name), rename.apply(name)).reference());
        return named(old, rename.apply(function)).withBody(body);
    }

    /** The definition under another name. Its body stays as it is. */
    public static Definition named(Definition old, Name name) {
        return new Definition(name, old.type(), old.parameters(), old.body(), old.origin(), old.position());
    }
}
