package relcheck.pointfree.types;

import java.util.ArrayList;
import java.util.List;
import relcheck.algebra.text.Position;
import relcheck.pointfree.core.Literal;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Prelude;
import relcheck.pointfree.syntax.Limits;

/** A pattern of constructors and literals, in which each variable occurs once. */
public sealed interface Shape {
    record Any() implements Shape {}

    /** Names what the inner pattern matches. */
    record Bind(Binder binder, Shape inner) implements Shape {}

    record Constructed(Position position, Name constructor, List<Shape> arguments, Monotype.Variable type)
            implements Shape {}

    record Constant(Position position, Literal literal, Monotype.Variable type) implements Shape {}

    static Shape variable(Binder binder) {
        return new Bind(binder, new Any());
    }

    static Shape of(Position position, Name constructor, List<Shape> arguments) {
        return new Constructed(position, constructor, arguments, new Monotype.Variable());
    }

    static Shape of(Position position, Literal literal) {
        return new Constant(position, literal, new Monotype.Variable());
    }

    static Shape list(Position position, List<Shape> elements) {
        Limits.check(elements.size(), Limits.NESTING, position, "the length of this list pattern");
        Shape list = of(position, Name.NIL, List.of());
        for (int i = elements.size() - 1; i >= 0; i--) {
            list = of(position, Name.CONS, List.of(elements.get(i), list));
        }
        return list;
    }

    static Shape string(Position position, String text) {
        List<Shape> characters = new ArrayList<>();
        for (int code : text.codePoints().toArray()) {
            characters.add(of(position, new Literal.Char(code)));
        }
        // Unlike the empty list, the empty string fixes the type of its elements.
        Shape.Constructed list = (Shape.Constructed) list(position, characters);
        list.type.binding = Monotype.list(Monotype.of(Prelude.CHAR, List.of()));
        return list;
    }

    /** The variables, from left to right. */
    default List<Binder> binders() {
        List<Binder> binders = new ArrayList<>();
        if (this instanceof Bind bind) {
            binders.add(bind.binder);
            binders.addAll(bind.inner.binders());
        } else if (this instanceof Constructed constructed) {
            for (Shape argument : constructed.arguments) {
                binders.addAll(argument.binders());
            }
        }
        return binders;
    }

    /** A copy that matches the same values, but binds only the replacement, in the place of the selected variable. */
    default Shape selecting(Binder selected, Binder replacement) {
        if (this instanceof Bind bind) {
            Shape inner = bind.inner.selecting(selected, replacement);
            return bind.binder.equals(selected) ? new Bind(replacement, inner) : inner;
        } else if (this instanceof Constructed original) {
            List<Shape> arguments = new ArrayList<>();
            for (Shape argument : original.arguments) {
                arguments.add(argument.selecting(selected, replacement));
            }
            Constructed copy =
                    new Constructed(original.position, original.constructor, arguments, new Monotype.Variable());
            copy.type.binding = original.type.binding;
            return copy;
        }
        return this instanceof Constant constant ? of(constant.position, constant.literal) : this;
    }
}
