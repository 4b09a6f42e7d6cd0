package relcheck.pointfree.core;

/** A top-level name with the module that declares it, as in FlatCurry. */
public record Name(String module, String text) implements Comparable<Name> {
    public static final String PRELUDE = "Prelude";
    public static final Name TRUE = prelude("True");
    public static final Name FALSE = prelude("False");
    /** Both the list type and its empty constructor. */
    public static final Name NIL = prelude("[]");

    public static final Name CONS = prelude(":");
    /** Both the unit type and its constructor. */
    public static final Name UNIT = prelude("()");

    public static final Name ARROW = prelude("(->)");

    public static Name prelude(String text) {
        return new Name(PRELUDE, text);
    }

    /** Both the type and the constructor of tuples; of no components, the unit. */
    public static Name tuple(int arity) {
        return prelude("(" + ",".repeat(Math.max(0, arity - 1)) + ")");
    }

    /** Whether this names the tuples of two or more components. */
    public boolean isTuple() {
        return module.equals(PRELUDE) && text.startsWith("(,");
    }

    /** Whether the name is written between its arguments. */
    public boolean isOperator() {
        return text.codePoints().noneMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '(' || c == '[');
    }

    // Written out because the generated methods are slow to link, which every run would pay for.
    @Override
    public boolean equals(Object other) {
        return other instanceof Name name && text.equals(name.text) && module.equals(name.module);
    }

    @Override
    public int hashCode() {
        return 31 * module.hashCode() + text.hashCode();
    }

    @Override
    public int compareTo(Name other) {
        int order = module.compareTo(other.module);
        return order != 0 ? order : text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return module + "." + text;
    }
}
