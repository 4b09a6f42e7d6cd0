package relcheck.proofs.kernel.relations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import relcheck.algebra.term.Arrow;
import relcheck.algebra.term.Sort;
import relcheck.algebra.term.Term;
import relcheck.algebra.term.Term.Constant;
import relcheck.algebra.term.Terms;
import relcheck.algebra.term.Theory;

/** What it means that a term relates two points, in terms of its operands. */
public final class Semantics {
    private Semantics() {}

    /** A supply of variables with consecutive numbers. */
    public static Function<Sort, Point> variablesFrom(int first) {
        int[] next = {first};
        return sort -> new Point.Variable(next[0]++, sort);
    }

    /**
     * The term relates the two points exactly if, for some middle point, all facts of some case are true. Only a
     * composition has a middle point. Empty for {@code I}, for a variable, and for a relation without an equation.
     */
    public static Optional<List<List<Fact>>> cases(Fact fact, Function<Sort, Point> middle, Theory theory) {
        Point x = fact.from();
        Point y = fact.to();
        Term term = fact.relation();
        if (term instanceof Term.Compose t) {
            Point z = middle.apply(Arrow.of(t.right()).source());
            return all(is(x, t.left(), z), is(z, t.right(), y));
        } else if (term instanceof Term.Union t) {
            return Optional.of(List.of(List.of(is(x, t.left(), y)), List.of(is(x, t.right(), y))));
        } else if (term instanceof Term.Meet t) {
            return all(is(x, t.left(), y), is(x, t.right(), y));
        } else if (term instanceof Term.Tuple t && y instanceof Point.Pair to) {
            return all(is(x, t.left(), to.first()), is(x, t.right(), to.second()));
        } else if (term instanceof Term.Parallel t && x instanceof Point.Pair from && y instanceof Point.Pair to) {
            return all(is(from.first(), t.left(), to.first()), is(from.second(), t.right(), to.second()));
        } else if (term instanceof Term.Converse t) {
            return all(is(y, t.operand(), x));
        } else if (term instanceof Term.Complement t) {
            return all(is(x, t.operand(), y).negate());
        } else if (term instanceof Term.Under t) {
            return all(is(x, new Term.Compose(new Term.Converse(t.left()), new Term.Complement(t.right())), y)
                    .negate());
        } else if (term instanceof Term.Over t) {
            return all(is(x, new Term.Compose(new Term.Complement(t.left()), new Term.Converse(t.right())), y)
                    .negate());
        } else if (term instanceof Term.Sorted leaf) {
            Term equal = Terms.identity(leaf.target());
            Term name = leaf.operand();
            if (name == Constant.O) {
                return Optional.of(List.of());
            } else if (name == Constant.L || name == Constant.N) {
                return all();
            } else if (name == Constant.U) {
                return all(is(Point.undefined(leaf.target()), equal, y));
            } else if ((name == Constant.PI1 || name == Constant.PI2) && x instanceof Point.Pair from) {
                return all(is(name == Constant.PI1 ? from.first() : from.second(), equal, y));
            } else if (name instanceof Term.Injection constructor) {
                return all(is(new Point.Constructed(constructor, x), equal, y));
            }
        }
        return equation(term, theory).flatMap(body -> all(is(x, body, y)));
    }

    /** The right side of the equation of which the term is the least solution. */
    public static Optional<Term> equation(Term term, Theory theory) {
        return equation(term, term, false, theory);
    }

    /** As above, with another term in place of each recursive occurrence. A closure can recur at either end. */
    public static Optional<Term> equation(Term term, Term recursion, boolean fromRight, Theory theory) {
        if (term instanceof Term.Star t) {
            Term step = fromRight ? new Term.Compose(recursion, t.operand()) : new Term.Compose(t.operand(), recursion);
            return Optional.of(new Term.Union(Terms.identity(Arrow.of(term).source()), step));
        } else if (term instanceof Term.Plus t) {
            return Optional.of(new Term.Compose(t.operand(), new Term.Star(t.operand())));
        } else if (term instanceof Term.Mu t) {
            return Optional.of(Terms.substitute(t.body(), Map.of(t.variable(), recursion)));
        }
        Optional<Term> body = Optional.empty();
        if (Terms.bare(term) instanceof Term.Defined name) {
            Map<Sort.Variable, Sort> sorts = new HashMap<>();
            body = theory.definition(name)
                    .filter(general -> Arrow.of(general).match(Arrow.of(term), sorts))
                    .map(general -> Terms.instantiate(general, sorts, Map.of()));
        } else if (Terms.bare(term) instanceof Constant name && (name == Constant.D || name == Constant.NF)) {
            body = structural(name, Arrow.of(term).source(), theory);
        }
        return body.map(right -> Terms.replace(right, term, recursion));
    }

    /** {@code D = U | c^ ; D ; c | ...} and {@code NF = c^ ; NF ; c | ...}, for all injections c. */
    private static Optional<Term> structural(Constant name, Sort sort, Theory theory) {
        Term undefined = new Term.Sorted(Constant.U, sort, sort);
        if (!(sort instanceof Sort.Data data)) {
            return sort instanceof Sort.Variable ? Optional.empty() : Optional.of(componentwise(name, sort));
        } else if (theory.isFlat(data)) {
            return Optional.of(
                    name == Constant.D
                            ? new Term.Union(undefined, Terms.identity(sort))
                            : new Term.Meet(Terms.identity(sort), new Term.Complement(undefined)));
        }
        return theory.constructors(data).map(constructors -> {
            Term union = name == Constant.D ? undefined : new Term.Sorted(Constant.O, sort, sort);
            for (Term.Injection constructor : constructors) {
                Sort argument = theory.argument(constructor, sort).orElseThrow();
                Term build = new Term.Sorted(constructor, argument, sort);
                Term inside = new Term.Compose(new Term.Converse(build), componentwise(name, argument));
                Term branch = new Term.Compose(inside, build);
                union = Terms.bare(union) == Constant.O ? branch : new Term.Union(union, branch);
            }
            return union;
        });
    }

    private static Term componentwise(Constant name, Sort sort) {
        if (sort instanceof Sort.Product product) {
            return new Term.Parallel(componentwise(name, product.first()), componentwise(name, product.second()));
        }
        return new Term.Sorted(sort instanceof Sort.Unit ? Constant.I : name, sort, sort);
    }

    private static Fact is(Point from, Term relation, Point to) {
        return new Fact(true, from, relation, to);
    }

    private static Optional<List<List<Fact>>> all(Fact... facts) {
        return Optional.of(List.of(List.of(facts)));
    }
}
