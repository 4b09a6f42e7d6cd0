package relcheck.pointfree.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The meaning of external functions: those of the built-in library, and those of Curry's own Prelude. */
public final class Externals {
    private static final String SET_FUNCTIONS = "Control.Search.SetFunctions";
    private static final String PRIMITIVE_PREFIX = "prim_";

    private static final Map<String, Operation> BINARY = Map.ofEntries(
            Map.entry("plusInt", Operation.ADD),
            Map.entry("minusInt", Operation.SUBTRACT),
            Map.entry("timesInt", Operation.MULTIPLY),
            Map.entry("divInt", Operation.DIV),
            Map.entry("modInt", Operation.MOD),
            Map.entry("quotInt", Operation.QUOT),
            Map.entry("remInt", Operation.REM),
            Map.entry("eqInt", Operation.EQUAL),
            Map.entry("eqChar", Operation.EQUAL),
            Map.entry("ltEqInt", Operation.AT_MOST),
            Map.entry("ltEqChar", Operation.AT_MOST),
            Map.entry("seq", Operation.SEQ),
            Map.entry("&", Operation.BOTH),
            Map.entry("=:=", Operation.UNIFY),
            Map.entry("constrEq", Operation.UNIFY),
            Map.entry("=:<=", Operation.MATCH),
            Map.entry("nonstrictEq", Operation.MATCH),
            Map.entry("unifEqLinear", Operation.MATCH));

    private static final Set<String> ACTIONS = Set.of(
            "returnIO",
            "bindIO",
            "ioError",
            "catch",
            "getChar",
            "getLine",
            "putChar",
            "putStr",
            "readFile",
            "readFileContents",
            "writeFile",
            "appendFile");

    private Externals() {}

    /**
     * The body of an external function, which has one parameter for each arrow of its type. A function that is not
     * known, or not with that many parameters, is {@link Expr.Unsupported}.
     */
    public static Expr body(Name name, List<Expr.Var> parameters) {
        if (name.module().equals(Name.PRELUDE)) {
            Optional<Expr> known = ofPrelude(name.text(), parameters);
            if (known.isPresent()) {
                return known.get();
            }
        } else if (name.equals(new Name(SET_FUNCTIONS, "set" + (parameters.size() - 1)))) {
            Expr call = parameters.get(0).applyTo(parameters.subList(1, parameters.size()));
            return Expr.construct(new Name(SET_FUNCTIONS, "Values"), Expr.primitive(Operation.VALUES, call));
        }
        return new Expr.Unsupported(feature(name));
    }

    private static Optional<Expr> ofPrelude(String name, List<Expr.Var> parameters) {
        if (name.equals("failed") || withoutPrefix(name).equals("error")) {
            return Optional.of(Prelude.FAILED);
        }
        return Optional.ofNullable(
                switch (parameters.size()) {
                    case 1 -> unary(name, parameters.get(0));
                    case 2 -> binary(name, parameters.get(0), parameters.get(1));
                    default -> null;
                });
    }

    private static @Nullable Expr unary(String name, Expr x) {
        return switch (withoutPrefix(name)) {
            case "ord" -> Expr.primitive(Operation.ORD, x);
            case "chr" -> Expr.primitive(Operation.CHR, x);
            case "ensureNotFree" -> Expr.primitive(Operation.ENSURE_NOT_FREE, x);
            case "normalForm" -> Expr.primitive(Operation.NORMAL_FORM, x);
            default -> null;
        };
    }

    private static @Nullable Expr binary(String name, Expr x, Expr y) {
        Operation operation = BINARY.get(withoutPrefix(name));
        if (operation != null) {
            // PAKCS passes the operands of its arithmetic primitives in reverse.
            return name.startsWith(PRIMITIVE_PREFIX)
                    ? Expr.primitive(operation, y, x)
                    : Expr.primitive(operation, x, y);
        }
        Expr applied = new Expr.Apply(x, y);
        Expr normal = Expr.primitive(Operation.NORMAL_FORM, y);
        return switch (name) {
            case "apply" -> applied;
            case "cond" -> Expr.match(x, Pattern.of(Name.TRUE), y);
            case "$!" -> Expr.primitive(Operation.SEQ, y, applied);
            case "$!!" -> Expr.primitive(Operation.SEQ, normal, applied);
            case "$##" -> Expr.primitive(Operation.SEQ, Expr.primitive(Operation.ENSURE_NOT_FREE, normal), applied);
            default -> null;
        };
    }

    private static String feature(Name name) {
        boolean inPrelude = name.module().equals(Name.PRELUDE);
        if (inPrelude && name.text().contains("Float")) {
            return "Float arithmetic";
        }
        if ((inPrelude && ACTIONS.contains(withoutPrefix(name.text())))
                || name.module().startsWith("System.")) {
            return "I/O";
        }
        return "the external function " + name;
    }

    private static String withoutPrefix(String name) {
        return name.startsWith(PRIMITIVE_PREFIX) ? name.substring(PRIMITIVE_PREFIX.length()) : name;
    }
}
