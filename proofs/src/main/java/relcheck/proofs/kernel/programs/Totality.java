package relcheck.proofs.kernel.programs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import relcheck.pointfree.core.DataType;
import relcheck.pointfree.core.Literal;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Type;

/**
 * Recognises terms that have exactly one value, a finite and total one. Such a term has total variables only, and all
 * that it may call is free of choice, cannot fail, and terminates by the size-change principle.
 */
final class Totality {
    private final Theory theory;
    private final Map<Name, Optional<List<SizeChange.Edge<Name>>>> calls = new HashMap<>();
    private final Map<Name, Boolean> functions = new HashMap<>();
    private int variables;

    Totality(Theory theory) {
        this.theory = theory;
    }

    boolean holds(Term term) {
        return term.isClosed()
                && walk(
                        term,
                        List.of(),
                        (sizes, call) -> isTotal(call.head().callee().orElseThrow()));
    }

    private boolean isTotal(Name function) {
        return functions.computeIfAbsent(function, name -> {
            List<SizeChange.Edge<Name>> edges = new ArrayList<>();
            return Stream.concat(Stream.of(name), theory.callees(name).stream())
                            .allMatch(callee -> calls(callee).map(edges::addAll).isPresent())
                    && SizeChange.terminates(edges, theory.budget());
        });
    }

    /** The calls in a function's body, if nothing else in it can fail. */
    private Optional<List<SizeChange.Edge<Name>>> calls(Name function) {
        return calls.computeIfAbsent(function, name -> {
            List<SizeChange.Edge<Name>> edges = new ArrayList<>();
            List<Term> parameters = fresh(theory.definition(name).arity());
            boolean safe = walk(theory.body(name).open(parameters), parameters, (sizes, call) -> {
                Name callee = call.head().callee().orElseThrow();
                return edges.add(new SizeChange.Edge<>(name, callee, SizeChange.arcs(sizes, call.arguments())));
            });
            return safe ? Optional.of(edges) : Optional.empty();
        });
    }

    /** Runs a term by name on unknown values, and shows each call with what the parameters are known to be there. */
    private boolean walk(Term term, List<Term> parameters, BiPredicate<List<Term>, Term> onCall) {
        theory.budget().spend(term.size());
        Head head = term.head();
        if (head == Head.Form.LET) {
            return walk(term.argument(1).open(List.of(term.argument(0))), parameters, onCall);
        } else if (head instanceof Head.Match match) {
            return walkCase(term, theory.type(match.type()), parameters, onCall);
        } else if (head instanceof Head.Variable variable) {
            return variable.range() == Head.Range.TOTAL;
        }
        boolean safe = head.isData() || head instanceof Head.Call || head == Head.Form.APPLY || isSafePrimitive(term);
        return safe
                && term.arguments().stream().allMatch(argument -> walk(argument, parameters, onCall))
                && (head.callee().isEmpty() || onCall.test(parameters, term));
    }

    private boolean walkCase(Term term, DataType type, List<Term> parameters, BiPredicate<List<Term>, Term> onCall) {
        Term scrutinee = term.argument(0);
        if (scrutinee.head() instanceof Head.Constructor known) {
            Term branch = term.argument(1 + theory.constructor(known.name()).index());
            return walk(branch.open(scrutinee.arguments()), parameters, onCall);
        }
        // A function inside a data type can loop without any recursive call.
        boolean safe = theory.isFirstOrder(type.generic()) && walk(scrutinee, parameters, onCall);
        for (int i = 0; safe && i < type.constructors().size(); i++) {
            DataType.Constructor constructor = type.constructors().get(i);
            Term pattern = new Term(new Head.Constructor(constructor.name()), fresh(constructor.arity()));
            Map<Term, Term> known = scrutinee.head() instanceof Head.Variable ? Map.of(scrutinee, pattern) : Map.of();
            safe = walk(
                    term.argument(i + 1).open(pattern.arguments()).replace(known),
                    parameters.stream()
                            .map(parameter -> parameter.replace(known))
                            .toList(),
                    onCall);
        }
        return safe;
    }

    private static boolean isSafePrimitive(Term term) {
        return term.head() instanceof Head.Primitive primitive
                && switch (primitive.operation()) {
                    case ADD, SUBTRACT, MULTIPLY, EQUAL, AT_MOST, ORD, SEQ, NORMAL_FORM -> true;
                    case DIV, MOD, QUOT, REM ->
                        term.argument(1).head() instanceof Head.Constant divisor
                                && !divisor.literal().equals(Literal.of(0));
                    default -> false;
                };
    }

    /** No variable of a sequent has such a name. */
    private List<Term> fresh(int count) {
        return Stream.generate(
                        () -> new Head.Variable("#" + variables++, Type.of(Theory.FUEL), Head.Range.TOTAL).term())
                .limit(count)
                .toList();
    }
}
