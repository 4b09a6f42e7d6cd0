package relcheck.pointfree.core;

import java.util.ArrayList;
import java.util.List;

/** A list expression, as the elements that are written out and what follows the last of them. */
public record Spine(List<Expr> elements, Expr rest) {
    public static Spine of(Expr list) {
        List<Expr> elements = new ArrayList<>();
        Expr rest = list;
        while (rest instanceof Expr.Construct cell && cell.constructor().equals(Name.CONS)) {
            elements.add(cell.arguments().get(0));
            rest = cell.arguments().get(1);
        }
        return new Spine(List.copyOf(elements), rest);
    }

    /** Whether the list is written out to its end. */
    public boolean isComplete() {
        return rest instanceof Expr.Construct;
    }
}
