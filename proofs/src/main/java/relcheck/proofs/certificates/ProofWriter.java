package relcheck.proofs.certificates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import relcheck.algebra.work.Budget;
import relcheck.pointfree.core.DataType;
import relcheck.pointfree.core.Literal;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Type;
import relcheck.proofs.kernel.programs.Derivation;
import relcheck.proofs.kernel.programs.Formula;
import relcheck.proofs.kernel.programs.Head;
import relcheck.proofs.kernel.programs.Lemma;
import relcheck.proofs.kernel.programs.Obligations;
import relcheck.proofs.kernel.programs.Sequent;
import relcheck.proofs.kernel.programs.Step;
import relcheck.proofs.kernel.programs.Term;
import relcheck.proofs.kernel.programs.Theorem;
import relcheck.proofs.kernel.programs.Theory;

/** A theorem as the body of a certificate. */
final class ProofWriter {
    /** Short distinct words for names, in the order of their first use. */
    private static final class Labels {
        private final Map<Name, String> labels = new HashMap<>();
        private final List<Name> names = new ArrayList<>();
        private final Set<String> taken;

        Labels(Set<String> taken) {
            this.taken = taken;
        }

        String of(Name name) {
            return labels.computeIfAbsent(name, key -> {
                String stem = Words.isReserved(name.text()) ? "_" + name.text() : name.text();
                String label = stem;
                for (int number = 2; !taken.add(label); number++) {
                    label = stem + "~" + number;
                }
                names.add(name);
                return label;
            });
        }
    }

    private final Theorem theorem;
    private final Theory theory;
    private final List<Lemma> lemmas;
    private final Labels types = new Labels(new HashSet<>());
    private final Labels functions = new Labels(new HashSet<>());
    private final Labels constructors = new Labels(functions.taken);

    /** The numbers of the type variables within one entry. */
    private final Map<Type.Variable, Integer> typeVariables = new HashMap<>();

    ProofWriter(Theorem theorem) {
        this.theorem = theorem;
        this.theory = new Theory(theorem.claim().program(), Budget.unlimited());
        this.lemmas = List.copyOf(theorem.proof().keySet());
    }

    String write() {
        List<Sequent> statements = lemmas.stream().map(Lemma::statement).toList();
        List<Tree> proof = new ArrayList<>();
        proof.add(Tree.of(
                "claim",
                Obligations.of(theorem.claim(), theory).stream()
                        .map(obligation -> 1 + statements.indexOf(obligation))
                        .toList()));
        lemmas.forEach(lemma -> proof.add(lemma(lemma)));
        List<Tree> definitions = new ArrayList<>();
        for (int i = 0; i < functions.names.size(); i++) {
            Name name = functions.names.get(i);
            definitions.add(Tree.of(
                    "function",
                    functions.of(name),
                    name.module(),
                    name.text(),
                    theory.definition(name).arity(),
                    term(theory.body(name))));
        }
        List<Tree> data = new ArrayList<>();
        for (int i = 0; i < types.names.size(); i++) {
            data.add(data(theory.type(types.names.get(i))));
        }
        StringBuilder out = new StringBuilder();
        for (Tree tree :
                Stream.of(data, definitions, proof).flatMap(List::stream).toList()) {
            out.append(tree.tag().equals("lemma") ? "\n" : "");
            tree.print(out, 0);
            out.append('\n');
        }
        return out.toString();
    }

    private Tree data(DataType type) {
        typeVariables.clear();
        IntStream.range(0, type.arity()).forEach(i -> typeVariables.put(new Type.Variable(i), i));
        List<Tree> alternatives = type.constructors().stream()
                .map(constructor -> Tree.of(
                        constructors.of(constructor.name()),
                        constructor.name().text(),
                        constructor.fields().stream().map(this::type).toList()))
                .toList();
        return Tree.of(
                "data", types.of(type.name()), type.name().module(), type.name().text(), type.arity(), alternatives);
    }

    private Tree lemma(Lemma lemma) {
        typeVariables.clear();
        return Tree.of(
                "lemma",
                number(lemma),
                Tree.of("for", lemma.variables().stream().map(this::declaration).toList()),
                Tree.of(
                        "given",
                        lemma.statement().facts().stream().map(this::formula).toList()),
                formula(lemma.statement().goal()),
                derivation(Objects.requireNonNull(theorem.proof().get(lemma))));
    }

    private int number(Lemma lemma) {
        return 1 + lemmas.indexOf(lemma);
    }

    private Tree derivation(Derivation derivation) {
        return Tree.of(
                "by",
                derivation.steps().stream().map(this::step).toList(),
                derivation.branches().stream().map(this::derivation).toList());
    }

    private Tree step(Step step) {
        if (step instanceof Step.Reduce reduce) {
            return Tree.of(Words.of(reduce.reduction(), Words.REDUCTIONS), reduce.path());
        } else if (step instanceof Step.Rename rename) {
            return Tree.of("rename", functions.of(rename.function()), rename.path());
        } else if (step instanceof Step.Calculate calculate) {
            return Tree.of("calculate", term(calculate.result()), calculate.path());
        } else if (step instanceof Step.Contradict contradict) {
            return Tree.of("contradict", contradict.factors());
        } else if (step instanceof Step.Rewrite rewrite) {
            return Tree.of("rewrite", rewrite.fact(), rewrite.path());
        } else if (step instanceof Step.Inspect inspect) {
            return Tree.of("inspect", inspect.fact());
        } else if (step instanceof Step.Forget forget) {
            return Tree.of("forget", forget.fact());
        } else if (step instanceof Step.Split split) {
            return Tree.of(
                    "split",
                    term(split.variable().term()),
                    split.names().stream().map(name -> "?" + name).toList());
        } else if (step instanceof Step.Draw draw) {
            return Tree.of("draw", declaration(draw.variable()), term(draw.term()), formula(draw.goal()));
        } else if (step instanceof Step.Choose choose) {
            return Tree.of("choose", choose.alternative(), choose.path());
        } else if (step instanceof Step.Fuel fuel) {
            return Tree.of("fuel", "?" + fuel.name(), fuel.path());
        } else if (step instanceof Step.Unfuel unfuel) {
            return Tree.of("unfuel", unfuel.path());
        } else if (step instanceof Step.Have have) {
            return Tree.of("have", formula(have.formula()));
        } else if (step instanceof Step.Use use) {
            return Tree.of("use", number(use.lemma()), terms(use.arguments()));
        }
        return Tree.of(step instanceof Step.Close ? "close" : step instanceof Step.Both ? "both" : "decompose");
    }

    private Tree declaration(Head.Variable variable) {
        return Tree.of(term(variable.term()), Words.of(variable.range(), Words.RANGES), type(variable.type()));
    }

    private Tree formula(Formula formula) {
        return Tree.of(formula.isEquation() ? "=" : "<=", term(formula.left()), term(formula.right()));
    }

    private List<Tree> terms(List<Term> terms) {
        return terms.stream().map(this::term).toList();
    }

    private Tree term(Term term) {
        Tree head = head(term.head());
        return term.arity() == 0 && head.isAtom()
                ? head
                : Tree.of(head.isAtom() ? head : head.from(0), terms(term.arguments()));
    }

    private Tree head(Head head) {
        if (head instanceof Head.Variable variable) {
            return Tree.atom("?" + variable.name());
        } else if (head instanceof Head.Bound bound) {
            return Tree.atom("%" + bound.index());
        } else if (head instanceof Head.Constructor constructor) {
            types.of(theory.constructor(constructor.name()).type());
            return Tree.atom(constructors.of(constructor.name()));
        } else if (head instanceof Head.Constant constant) {
            return literal(constant.literal());
        } else if (head instanceof Head.Call call) {
            return Tree.atom(functions.of(call.function()));
        } else if (head instanceof Head.Fuelled call) {
            return Tree.of("fuelled", functions.of(call.function()));
        } else if (head instanceof Head.Closure closure) {
            return Tree.of("closure", head(closure.target()), closure.missing());
        } else if (head instanceof Head.Match match) {
            return Tree.of("case", types.of(match.type()));
        }
        return head instanceof Head.Free free
                ? Tree.of("free", type(free.type()))
                : Tree.atom(Words.of(head, Words.HEADS));
    }

    private static Tree literal(Literal literal) {
        if (literal instanceof Literal.Int number) {
            return Tree.atom(number.value().toString());
        }
        return literal instanceof Literal.Char c
                ? Tree.of("char", c.codePoint())
                : Tree.of("real", Double.doubleToLongBits(((Literal.Real) literal).value()));
    }

    private Tree type(Type type) {
        if (type instanceof Type.Variable variable) {
            return Tree.atom("%" + typeVariables.computeIfAbsent(variable, key -> typeVariables.size()));
        }
        String head = type instanceof Type.Named named ? types.of(named.name()) : "apply";
        return type.children().isEmpty()
                ? Tree.atom(head)
                : Tree.of(head, type.children().stream().map(this::type).toList());
    }
}
