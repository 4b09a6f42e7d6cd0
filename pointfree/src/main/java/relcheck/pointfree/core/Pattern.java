package relcheck.pointfree.core;

import java.util.List;

/** A flat pattern: a literal, or a constructor over distinct variables. */
public sealed interface Pattern permits Pattern.Constructed, Literal {
    record Constructed(Name constructor, List<Expr.Var> variables) implements Pattern {
        public Constructed {
            variables = List.copyOf(variables);
        }
    }

    static Pattern of(Name constructor, Expr.Var... variables) {
        return new Constructed(constructor, List.of(variables));
    }

    /** The value that a match has found, in terms of the pattern's variables. */
    default Expr asExpr() {
        return this instanceof Constructed flat
                ? new Expr.Construct(flat.constructor, List.copyOf(flat.variables))
                : (Literal) this;
    }

    /** The variables that a match binds. */
    default List<Expr.Var> variables() {
        return List.of();
    }
}
