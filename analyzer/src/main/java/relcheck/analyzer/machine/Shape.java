package relcheck.analyzer.machine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import relcheck.pointfree.core.Type;

/** What is known about the values of a free variable: its type, in a form that makes narrowing cheap. */
final class Shape {
    private final Type type;
    private final Compiler compiler;
    private final Map<Tag, List<Shape>> fields = new HashMap<>();

    Shape(Type type, Compiler compiler) {
        this.type = type;
        this.compiler = compiler;
    }

    boolean isKnown() {
        return type instanceof Type.Named;
    }

    boolean is(Type other) {
        return type.equals(other);
    }

    /** Empty for numbers, characters, functions and types that are not known. */
    List<Tag> constructors() {
        return type instanceof Type.Named named ? compiler.family(named.name()) : List.of();
    }

    List<Shape> fields(Tag tag) {
        return fields.computeIfAbsent(
                tag,
                key -> key.constructor.fieldsAt(isKnown() ? type.children() : List.of()).stream()
                        .map(compiler::shape)
                        .toList());
    }
}
