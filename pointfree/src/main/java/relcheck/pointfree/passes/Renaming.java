package relcheck.pointfree.passes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import relcheck.pointfree.core.Expr;
import relcheck.pointfree.core.Pattern;

/** A supply of new variables, and substitution that binds each variable anew, so that nothing is ever captured. */
public final class Renaming {
    private int next;

    private Renaming(int first) {
        next = first;
    }

    /** A supply whose variables occur in none of the expressions. */
    public static Renaming avoiding(Collection<? extends Expr> expressions) {
        int highest = -1;
        for (Expr expr : expressions) {
            for (Expr part : expr.parts()) {
                for (Expr.Var variable : part instanceof Expr.Var used ? List.of(used) : part.binders()) {
                    highest = Math.max(highest, variable.id());
                }
            }
        }
        return new Renaming(highest + 1);
    }

    public Expr.Var fresh(String name) {
        return new Expr.Var(next++, name);
    }

    /** The expression with the variables replaced, and with new variables for all that it binds. */
    public Expr substitute(Expr expr, Map<Expr.Var, ? extends Expr> values) {
        return copy(expr, new HashMap<>(values));
    }

    private Expr copy(Expr expr, Map<Expr.Var, Expr> values) {
        if (expr instanceof Expr.Var variable) {
            return values.getOrDefault(variable, variable);
        }
        return rebind(expr, values).map(child -> copy(child, values));
    }

    /** This node with new variables as its own binders, which are entered in the map. Its children stay. */
    Expr rebind(Expr expr, Map<Expr.Var, Expr> values) {
        Map<Expr.Var, Expr.Var> renamed = new HashMap<>();
        for (Expr.Var variable : expr.binders()) {
            renamed.computeIfAbsent(variable, old -> fresh(old.name()));
        }
        if (renamed.isEmpty()) {
            return expr;
        }
        values.putAll(renamed);
        UnaryOperator<Expr.Var> rename = old -> renamed.getOrDefault(old, old);
        if (expr instanceof Expr.Let let) {
            return new Expr.Let(
                    let.bindings().stream()
                            .map(b -> new Expr.Binding(rename.apply(b.variable()), b.value()))
                            .toList(),
                    let.body());
        } else if (expr instanceof Expr.Free free) {
            return new Expr.Free(rename.apply(free.variable()), free.type(), free.body());
        }
        Expr.Case match = (Expr.Case) expr;
        List<Expr.Branch> branches = new ArrayList<>();
        for (Expr.Branch branch : match.branches()) {
            Pattern pattern = branch.pattern() instanceof Pattern.Constructed flat
                    ? new Pattern.Constructed(
                            flat.constructor(),
                            flat.variables().stream().map(rename).toList())
                    : branch.pattern();
            branches.add(new Expr.Branch(pattern, branch.body()));
        }
        return new Expr.Case(match.rigid(), match.scrutinee(), branches);
    }

    /** How often the variable occurs in the expression. */
    public static int occurrences(Expr.Var variable, Expr expr) {
        return Collections.frequency(expr.parts(), variable);
    }
}
