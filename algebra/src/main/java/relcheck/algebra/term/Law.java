package relcheck.algebra.term;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** {@code forall variables. hypotheses ==> conclusion} */
public record Law(List<String> variables, List<Formula> hypotheses, Formula conclusion) {
    public Law {
        variables = List.copyOf(variables);
        hypotheses = List.copyOf(hypotheses);
    }

    /** The hypotheses, and then the conclusion. */
    public List<Formula> formulas() {
        return Stream.concat(hypotheses.stream(), Stream.of(conclusion)).toList();
    }

    /** This law with each term of its formulas replaced by its image. */
    public Law map(UnaryOperator<Term> f) {
        return new Law(
                variables, hypotheses.stream().map(formula -> formula.map(f)).toList(), conclusion.map(f));
    }

    /** The sides of all its formulas. */
    public List<Term> terms() {
        return formulas().stream().flatMap(formula -> formula.terms().stream()).toList();
    }
}
