package relcheck.pointfree.passes;

import java.util.List;
import java.util.Map;
import relcheck.pointfree.core.Expr;

/**
 * Moves each binding as close to its uses as sharing allows: into the branches that need it, and into the place of
 * its only use. A relation computes a binding where it stands, so this saves both work and plumbing.
 */
public final class LetFloating {
    private static final int LARGEST_COPIED = 80;

    private final Renaming renaming;

    private LetFloating(Renaming renaming) {
        this.renaming = renaming;
    }

    public static Expr apply(Expr expr, Renaming renaming) {
        return new LetFloating(renaming).walk(expr);
    }

    private Expr walk(Expr expr) {
        Expr inner = expr.map(this::walk);
        if (inner instanceof Expr.Let let && !let.isRecursive()) {
            Expr body = let.body();
            for (Expr.Binding binding : let.bindings()) {
                body = sink(binding.variable(), binding.value(), body);
            }
            return body;
        }
        return inner;
    }

    private Expr sink(Expr.Var variable, Expr value, Expr body) {
        if (body.equals(variable)) {
            return renaming.substitute(value, Map.of());
        }
        List<Expr> users = body.children().stream()
                .filter(child -> child.parts().contains(variable))
                .toList();
        if (users.isEmpty()) {
            return body;
        }
        boolean exclusive =
                body instanceof Expr.Or || (body instanceof Expr.Case match && !users.contains(match.scrutinee()));
        boolean sinks = users.size() == 1
                ? !Simplification.isSetFunction(body)
                : exclusive && value.parts().size() <= LARGEST_COPIED;
        if (sinks) {
            return body.map(child -> users.contains(child) ? sink(variable, value, child) : child);
        }
        Expr.Var own = renaming.fresh(variable.name());
        return Expr.let(own, renaming.substitute(value, Map.of()), replace(body, variable, own));
    }

    private static Expr replace(Expr expr, Expr.Var old, Expr.Var now) {
        return expr.equals(old) ? now : expr.map(child -> replace(child, old, now));
    }
}
