package relcheck.algebra.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Traversal and substitution of terms. A term is <em>sorted</em> if each of its leaves, and nothing else, is wrapped in
 * {@link Term.Sorted}. Sort inference makes such terms, and everything after it expects them.
 */
public final class Terms {
    private Terms() {}

    /** The term without a sort annotation at its root. */
    public static Term bare(Term term) {
        return term instanceof Term.Sorted sorted ? sorted.operand() : term;
    }

    /** The term without any sort annotation. */
    public static Term erase(Term term) {
        return term instanceof Term.Sorted sorted ? erase(sorted.operand()) : term.map(Terms::erase);
    }

    public static Term identity(Sort sort) {
        return new Term.Sorted(Term.Constant.I, sort, sort);
    }

    /** The term and all within it, outermost first. A leaf and its annotation count as one. */
    public static List<Term> parts(Term term) {
        List<Term> parts = new ArrayList<>(List.of(term));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(bare(parts.get(i)).children());
        }
        return parts;
    }

    /** All parts of the terms of a law, each once. */
    public static Set<Term> parts(Law law) {
        Set<Term> parts = new LinkedHashSet<>();
        law.terms().forEach(term -> parts.addAll(parts(term)));
        return parts;
    }

    /** The sorts at the leaves among these terms, and all parts of those sorts, each once. */
    public static Set<Sort> sorts(Collection<Term> parts) {
        Set<Sort> sorts = new LinkedHashSet<>();
        for (Term part : parts) {
            if (part instanceof Term.Sorted leaf) {
                sorts.addAll(Sorts.parts(leaf.source()));
                sorts.addAll(Sorts.parts(leaf.target()));
            }
        }
        return sorts;
    }

    /** The free variables of sorted terms with their ends, from left to right. */
    public static Map<String, Arrow> variables(List<Term> terms) {
        Map<String, Arrow> variables = new LinkedHashMap<>();
        terms.forEach(term -> collect(term, Set.of(), variables));
        return variables;
    }

    public static Map<String, Arrow> variables(Law law) {
        return variables(law.terms());
    }

    private static void collect(Term term, Set<String> bound, Map<String, Arrow> variables) {
        if (bare(term) instanceof Term.Variable variable && !bound.contains(variable.name())) {
            variables.putIfAbsent(variable.name(), Arrow.of(term));
        } else if (term instanceof Term.Mu mu) {
            Set<String> inner = new HashSet<>(bound);
            inner.add(mu.variable());
            collect(mu.body(), inner, variables);
        } else {
            bare(term).children().forEach(child -> collect(child, bound, variables));
        }
    }

    /** Replaces free variables of a sorted term. A bound variable is renamed where it would capture one. */
    public static Term substitute(Term term, Map<String, Term> substitution) {
        if (bare(term) instanceof Term.Variable variable) {
            return substitution.getOrDefault(variable.name(), term);
        } else if (term instanceof Term.Mu mu) {
            List<Term> images = variables(List.of(term)).entrySet().stream()
                    .map(free -> substitution.getOrDefault(
                            free.getKey(), free.getValue().at(new Term.Variable(free.getKey()))))
                    .toList();
            String name = unused(mu.variable(), variables(images).keySet());
            Map<String, Term> inner = new HashMap<>(substitution);
            inner.put(mu.variable(), Arrow.of(term).at(new Term.Variable(name)));
            return new Term.Mu(name, substitute(mu.body(), inner));
        }
        return term instanceof Term.Sorted ? term : term.map(child -> substitute(child, substitution));
    }

    /** The name, with as many primes as it takes to differ from those taken. */
    public static String unused(String name, Set<String> taken) {
        return taken.contains(name) ? unused(name + "'", taken) : name;
    }

    /** Replaces each occurrence of a sorted leaf without variables. The replacement must avoid the term's binders. */
    public static Term replace(Term term, Term leaf, Term replacement) {
        return term.equals(leaf) ? replacement : term.map(child -> replace(child, leaf, replacement));
    }

    /** The term with the sorts of each annotation replaced by their images. */
    public static Term mapSorts(Term term, UnaryOperator<Sort> f) {
        return term instanceof Term.Sorted leaf
                ? new Term.Sorted(leaf.operand(), f.apply(leaf.source()), f.apply(leaf.target()))
                : term.map(child -> mapSorts(child, f));
    }

    /** Replaces sort variables, and then relation variables. */
    public static Term instantiate(Term term, Map<Sort.Variable, Sort> sorts, Map<String, Term> relations) {
        return substitute(mapSorts(term, sort -> Sorts.substitute(sort, sorts)), relations);
    }

    /** Whether the term shrinks as its operand at that index grows. */
    public static boolean isAntitone(Term term, int index) {
        return term instanceof Term.Complement
                || (term instanceof Term.Under && index == 0)
                || (term instanceof Term.Over && index == 1);
    }

    /** Whether each free occurrence of the variable lies under an even number of antitone operands. */
    public static boolean isPositive(String variable, Term term) {
        return hasSign(variable, term, true);
    }

    private static boolean hasSign(String variable, Term term, boolean positive) {
        if (term instanceof Term.Variable occurrence) {
            return positive || !occurrence.name().equals(variable);
        }
        List<Term> children = term.children();
        return (term instanceof Term.Mu mu && mu.variable().equals(variable))
                || IntStream.range(0, children.size())
                        .allMatch(i -> hasSign(variable, children.get(i), positive != isAntitone(term, i)));
    }

    /** The inclusions that a sorted formula stands for. */
    public static List<Formula.Inclusion> inclusions(Formula formula) {
        if (formula instanceof Formula.Inclusion inclusion) {
            return List.of(inclusion);
        } else if (formula instanceof Formula.Equation e) {
            return List.of(new Formula.Inclusion(e.left(), e.right()), new Formula.Inclusion(e.right(), e.left()));
        }
        Formula.Has has = (Formula.Has) formula;
        Term there = new Term.Compose(has.operand(), new Term.Converse(has.operand()));
        Term back = new Term.Compose(new Term.Converse(has.operand()), has.operand());
        Arrow ends = Arrow.of(has.operand());
        return List.of(
                switch (has.quality()) {
                    case TOTAL -> new Formula.Inclusion(identity(ends.source()), there);
                    case UNIVALENT -> new Formula.Inclusion(back, identity(ends.target()));
                    case INJECTIVE -> new Formula.Inclusion(there, identity(ends.source()));
                    case SURJECTIVE -> new Formula.Inclusion(identity(ends.target()), back);
                });
    }
}
