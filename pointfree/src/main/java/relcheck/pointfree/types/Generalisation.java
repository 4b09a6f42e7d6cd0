package relcheck.pointfree.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import relcheck.algebra.text.Position;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.syntax.Problem;

/** Gives declarations their polymorphic types, and checks them against their signatures. */
final class Generalisation {
    private final Environment environment;
    private final Solver solver;
    private final Inference inference;

    Generalisation(Environment environment, Solver solver, Map<Name, Binding> recursive) {
        this.environment = environment;
        this.solver = solver;
        this.inference = new Inference(environment, this, recursive);
    }

    /** Checks a group of mutually recursive bindings. What it leaves open goes to the frame. */
    void check(List<Binding> group, Frame frame) {
        List<Binding> unsigned = new ArrayList<>();
        for (Binding binding : group) {
            if (binding.signature() == null) {
                unsigned.add(binding);
            }
        }
        if (!unsigned.isEmpty()) {
            infer(unsigned, frame);
        }
        for (Binding binding : group) {
            Scheme signature = binding.signature();
            if (signature != null) {
                checkSigned(binding, signature, frame);
            }
        }
    }

    void infer(List<Binding> group, Frame outer) {
        boolean shared = false;
        for (Binding binding : group) {
            shared |= !mayBePolymorphic(binding);
        }
        Frame frame = shared ? outer : outer.inner();
        for (Binding binding : group) {
            binding.binder().type = frame.fresh();
        }
        for (Binding binding : group) {
            checkClauses(binding, frame);
        }
        if (shared) {
            for (Binding binding : group) {
                binding.generalised = Set.of();
            }
        } else {
            generalise(group, frame, outer);
        }
    }

    void checkClauses(Binding binding, Frame frame) {
        Binder binder = binding.binder();
        if (binding.form() == Binding.Form.FREE) {
            frame.wanted.add(new Dictionary(
                    Defaulting.DATA,
                    List.of(binder.type),
                    binder.position(),
                    "the free variable `" + binder.name() + "`"));
        }
        for (Tree.Clause clause : binding.clauses()) {
            inference.check(clause, binder.type, binder.position(), Inference.quote(binder.name()), frame);
        }
    }

    private void generalise(List<Binding> group, Frame frame, Frame outer) {
        Position position = group.get(0).binder().position();
        frame.settleNumbers(outer);
        Numbering numbering = new Numbering(position);
        for (Binding binding : group) {
            numbering.type(binding.binder().type);
        }
        Set<Monotype.Variable> variables = new LinkedHashSet<>();
        addOwn(numbering.variables(), frame, variables);
        List<Dictionary> own = new ArrayList<>();
        for (Dictionary open : solver.reduce(frame.wanted)) {
            if (solver.isHopeless(open)) {
                throw Solver.noInstance(open);
            }
            (mentions(open, variables) ? own : outer.wanted).add(open);
        }
        for (Dictionary open : own) {
            addOwn(open.variables(), frame, variables);
        }
        List<Dictionary> context = solver.abstractOver(own, position);
        for (Binding binding : group) {
            binding.context = context;
            binding.generalised = variables;
            binding.polymorphic = !variables.isEmpty();
            for (List<Dictionary> use : binding.recursiveUses) {
                use.addAll(context);
            }
        }
    }

    private static void addOwn(Set<Monotype.Variable> candidates, Frame frame, Set<Monotype.Variable> own) {
        for (Monotype.Variable variable : candidates) {
            if (variable.level >= frame.level) {
                own.add(variable);
            }
        }
    }

    private static boolean mentions(Dictionary dictionary, Collection<Monotype.Variable> variables) {
        for (Monotype.Variable variable : dictionary.variables()) {
            if (variables.contains(variable)) {
                return true;
            }
        }
        return false;
    }

    void checkSigned(Binding binding, Scheme signature, Frame outer) {
        Binder binder = binding.binder();
        binding.polymorphic =
                !signature.variables().isEmpty() || !signature.context().isEmpty();
        if (binding.polymorphic && !mayBePolymorphic(binding)) {
            throw new Problem(
                    binder.position(),
                    "`" + binder.name() + "` stands for one shared value, so its signature cannot have type variables");
        }
        Assumed assumed = assume(binding, signature, outer);
        checkClauses(binding, assumed.frame);
        discharge(assumed, outer);
    }

    /** A signature, while what it describes is checked: its variables are rigid, and its constraints are given. */
    record Assumed(Frame frame, List<Monotype.Variable> variables, List<Dictionary> context, int mark) {}

    Assumed assume(Binding binding, Scheme signature, Frame outer) {
        Assumed assumed = assume(signature, binding.binder().position(), outer);
        for (Dictionary dictionary : assumed.context) {
            dictionary.solveByParameter();
        }
        binding.context = assumed.context;
        binding.binder().type = Monotype.of(signature.type(), assumed.variables);
        return assumed;
    }

    private Assumed assume(Scheme signature, Position position, Frame outer) {
        Frame frame = outer.inner();
        List<Monotype.Variable> variables = new ArrayList<>();
        for (String name : signature.variables()) {
            variables.add(new Monotype.Variable(frame.level, name));
        }
        List<Dictionary> context = new ArrayList<>();
        for (Constraint constraint : signature.context()) {
            context.add(Dictionary.of(constraint, variables, position, "this annotation"));
        }
        return new Assumed(frame, variables, context, solver.assume(context));
    }

    void discharge(Assumed assumed, Frame outer) {
        assumed.frame.settleNumbers(outer);
        for (Dictionary open : solver.reduce(assumed.frame.wanted)) {
            if (mentions(open, assumed.variables)) {
                throw Solver.noInstance(open);
            }
            outer.wanted.add(open);
        }
        solver.forget(assumed.mark);
    }

    /** An annotated expression is used once. So, once it is checked, its variables can become those of that use. */
    Monotype checkAnnotated(Tree.Annotated annotated, Frame outer) {
        Assumed assumed = assume(annotated.annotation(), annotated.position(), outer);
        Monotype type = Monotype.of(annotated.annotation().type(), assumed.variables);
        inference.check(annotated.body(), type, assumed.frame);
        discharge(assumed, outer);
        for (Monotype.Variable variable : assumed.variables) {
            variable.binding = outer.fresh();
        }
        outer.wanted.addAll(assumed.context);
        return type;
    }

    /** The value restriction: the uses of a variable share its choices and free variables, and therefore their types. */
    private boolean mayBePolymorphic(Binding binding) {
        return binding.form() == Binding.Form.FUNCTION
                || binding.form() == Binding.Form.EXTERNAL
                || (binding.form() == Binding.Form.VARIABLE
                        && isValue(binding.clauses().get(0).body(), 0));
    }

    /** Whether the tree, applied to so many arguments, takes no step of evaluation. */
    private boolean isValue(Tree tree, int arguments) {
        if (tree instanceof Tree.Local local) {
            Binding binding = local.binder().binding;
            return arguments == 0 || (binding != null && arguments < binding.patterns());
        } else if (tree instanceof Tree.Global global) {
            Value value = environment.findValue(global.name());
            return value != null
                    && (value.isConstructor()
                            || arguments + value.scheme().context().size() < value.arity());
        } else if (tree instanceof Tree.Apply apply) {
            return isValue(apply.function(), arguments + apply.arguments().size()) && areValues(apply.arguments());
        } else if (tree instanceof Tree.ListOf list) {
            return areValues(list.elements());
        } else if (tree instanceof Tree.Lambda lambda) {
            return arguments < lambda.clause().patterns().size();
        } else if (tree instanceof Tree.Annotated annotated) {
            return isValue(annotated.body(), arguments);
        }
        return tree instanceof Tree.Constant || tree instanceof Tree.Numeral || tree instanceof Tree.Text;
    }

    private boolean areValues(List<Tree> trees) {
        for (Tree tree : trees) {
            if (!isValue(tree, 0)) {
                return false;
            }
        }
        return true;
    }
}
