package relcheck.pointfree.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Type;
import relcheck.pointfree.passes.Instances;
import relcheck.pointfree.types.Constraint;
import relcheck.pointfree.types.Dictionaries;

/** Writes types. Their variables are named in the order in which this object meets them. */
public final class TypeText {
    private static final int LETTERS = 26;

    private final Notation notation;
    private final Map<Type.Variable, String> variables = new HashMap<>();

    public TypeText(Notation notation) {
        this.notation = notation;
    }

    public String of(Type type) {
        return at(type, Precedence.OPEN);
    }

    /** The type as an argument of a constructor. */
    public String argument(Type type) {
        return at(type, Precedence.ARGUMENT);
    }

    /** The type, with its leading dictionary parameters as a context. */
    public String scheme(Type type) {
        List<Constraint> context = new ArrayList<>();
        Type rest = type;
        while (rest.isArrow() && Instances.isDictionary(rest.children().get(0))) {
            context.add(Dictionaries.constraintOf(rest.children().get(0)).orElseThrow());
            rest = rest.after(1);
        }
        String body = of(rest);
        return context(context) + body;
    }

    /** The constraints with their arrow, or nothing if there are none. */
    public String context(List<Constraint> constraints) {
        String text = constraints.stream().map(this::constraint).collect(Collectors.joining(", "));
        return constraints.isEmpty() ? "" : constraints.size() == 1 ? text + " => " : "(" + text + ") => ";
    }

    public String constraint(Constraint constraint) {
        return applied(notation.type(constraint.typeClass()), constraint.types(), Precedence.OPEN);
    }

    private String at(Type type, int place) {
        if (type instanceof Type.Variable variable) {
            int index = variables.size();
            return variables.computeIfAbsent(
                    variable,
                    unused -> Character.toString('a' + index % LETTERS) + (index < LETTERS ? "" : index / LETTERS));
        } else if (type instanceof Type.Applied applied) {
            return applied(at(applied.head(), Precedence.APPLICATION), List.of(applied.argument()), place);
        }
        Name name = ((Type.Named) type).name();
        List<Type> arguments = type.children();
        if (type.isArrow()) {
            return Precedence.enclose(at(arguments.get(0), 0) + " -> " + of(arguments.get(1)), Precedence.OPEN, place);
        } else if (name.equals(Name.NIL) && arguments.size() == 1) {
            return "[" + of(arguments.get(0)) + "]";
        } else if (name.isTuple() && name.equals(Name.tuple(arguments.size()))) {
            return arguments.stream().map(this::of).collect(Collectors.joining(", ", "(", ")"));
        }
        return applied(Sugar.isBuiltIn(name) ? name.text() : notation.type(name), arguments, place);
    }

    private String applied(String head, List<Type> arguments, int place) {
        String text = arguments.stream().map(type -> " " + argument(type)).collect(Collectors.joining("", head, ""));
        return arguments.isEmpty() ? head : Precedence.enclose(text, Precedence.APPLICATION, place);
    }
}
