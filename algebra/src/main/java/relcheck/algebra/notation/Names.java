package relcheck.algebra.notation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import relcheck.algebra.term.Term;

/** Which names can be written as they are, and which need backquotes. */
final class Names {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_']*|[0-9]+");
    private static final Set<String> KEYWORDS =
            Set.of("use", "law", "proof", "qed", "forall", "mu", "total", "univalent", "injective", "surjective", "by");

    private Names() {}

    static String of(Term.Constant constant) {
        return switch (constant) {
            case PI1 -> "pi1";
            case PI2 -> "pi2";
            default -> constant.name();
        };
    }

    static Optional<Term.Constant> constant(String word) {
        return Arrays.stream(Term.Constant.values())
                .filter(constant -> of(constant).equals(word))
                .findFirst();
    }

    static boolean isReserved(String word) {
        return KEYWORDS.contains(word) || constant(word).isPresent();
    }

    /** The name as the reader accepts it. A backquote within backquotes is doubled. */
    static String written(String name) {
        boolean plain =
                PLAIN.matcher(name).matches() && !isReserved(name) && !name.contains("μ") && !name.contains("ᵀ");
        return plain ? name : "`" + name.replace("`", "``") + "`";
    }
}
