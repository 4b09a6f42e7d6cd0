package relcheck.analyzer.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import relcheck.algebra.text.Position;
import relcheck.analyzer.jobs.Job;
import relcheck.analyzer.jobs.Outcome;
import relcheck.api.Verdict;
import relcheck.pointfree.core.Definition;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Prelude;
import relcheck.pointfree.core.Type;
import relcheck.pointfree.load.Loaded;
import relcheck.pointfree.passes.Instances;
import relcheck.pointfree.print.CurryPrinter;
import relcheck.pointfree.print.Notation;
import relcheck.pointfree.types.Constraint;
import relcheck.pointfree.types.Dictionaries;
import relcheck.pointfree.types.Instance;
import relcheck.pointfree.types.TypeEntity;

/** The jobs that compare two versions of a module. */
public final class Versions {
    private final Loaded before;
    private final Loaded after;
    private final Exports old;
    private final Exports now;
    private final SharedTypes types;
    private final Merger merger;
    private final Comparison comparison;
    private final Position oldStart;
    private final Position newStart;
    private final List<Job> jobs = new ArrayList<>();

    private Versions(Loaded before, String oldFile, Loaded after, String newFile) {
        this.before = before;
        this.after = after;
        this.old = new Exports(before);
        this.now = new Exports(after);
        this.types = new SharedTypes(before, after);
        this.merger = new Merger(before, after, types);
        this.comparison = new Comparison(before, after, merger);
        this.oldStart = new Position(oldFile, 1, 1);
        this.newStart = new Position(newFile, 1, 1);
    }

    /**
     * A job for each exported function, and for each type, class, instance or method that has changed.
     *
     * @param oldFile under which name to report what has no place within the old version; likewise {@code newFile}
     */
    public static List<Job> jobs(Loaded before, String oldFile, Loaded after, String newFile) {
        Versions versions = new Versions(before, oldFile, after, newFile);
        versions.match(versions.old.types(), versions.now.types(), versions::compareTypes);
        versions.match(versions.old.functions(), versions.now.functions(), versions::compareFunctions);
        versions.match(versions.old.instances(), versions.now.instances(), versions::compareInstances);
        return versions.jobs;
    }

    @FunctionalInterface
    private interface Comparing<T> {
        void compare(String name, T old, T now);
    }

    private <T> void match(Map<String, T> olds, Map<String, T> news, Comparing<T> comparing) {
        news.forEach((name, item) -> {
            T counterpart = olds.get(name);
            if (counterpart == null) {
                jobs.add(added(name, place(item, newStart)));
            } else {
                comparing.compare(name, counterpart, item);
            }
        });
        olds.forEach((name, item) -> {
            if (!news.containsKey(name)) {
                jobs.add(removed(name, place(item, oldStart)));
            }
        });
    }

    /** A function that is only passed on from the built-in library has no place in the user's files. */
    private Position place(Object item, Position start) {
        Loaded version = start.equals(newStart) ? after : before;
        return item instanceof Definition function
                        && function.name().module().equals(version.module().name())
                ? function.position()
                : start;
    }

    static Job added(String name, Position position) {
        return decided(name, position, new Verdict.Proved("added"));
    }

    static Job removed(String name, Position position) {
        return decided(name, position, new Verdict.Rejected("removed"));
    }

    private static Job decided(String name, Position position, Verdict verdict) {
        return new Job(name, position, (options, budget) -> Outcome.of(verdict));
    }

    private void compareTypes(String name, TypeEntity oldType, TypeEntity newType) {
        boolean isClass = newType instanceof TypeEntity.TypeClass;
        Set<String> visible = old.constructors(oldType);
        boolean fits = isClass == oldType instanceof TypeEntity.TypeClass
                && oldType.arity() == newType.arity()
                && now.constructors(newType).containsAll(visible);
        Name representation = isClass ? Dictionaries.type(newType.name()) : newType.name();
        if (!fits || ((isClass || !visible.isEmpty()) && !types.isDeclaredAlike(representation))) {
            jobs.add(decided(
                    name,
                    newStart,
                    new Verdict.Rejected("retyped: its " + (isClass ? "methods" : "constructors") + " have changed")));
        } else if (isClass) {
            compareMethods("class " + name, old.defaults(oldType), now.defaults(newType));
        }
    }

    private void compareInstances(String name, Instance oldInstance, Instance newInstance) {
        Definition oldDictionary = before.program().definition(oldInstance.dictionary());
        Definition newDictionary = after.program().definition(newInstance.dictionary());
        if (haveSameType(oldDictionary, newDictionary)) {
            compareMethods(name, old.methods(oldInstance), now.methods(newInstance));
        } else {
            jobs.add(decided(name, newDictionary.position(), new Verdict.Rejected("retyped: its context has changed")));
        }
    }

    /** There are many methods that nobody wrote, so those that are unchanged go without saying. */
    private void compareMethods(String owner, Map<String, Definition> olds, Map<String, Definition> news) {
        news.forEach((method, function) -> {
            Definition counterpart = olds.get(method);
            if (counterpart != null && !merger.isUnchanged(counterpart.name(), function.name())) {
                compareFunctions(method + " in " + owner, counterpart, function);
            }
        });
    }

    private void compareFunctions(String name, Definition oldFunction, Definition newFunction) {
        Position position = place(newFunction, newStart);
        Optional<Name> different = types.firstDifferent(newFunction.type());
        if (!haveSameType(oldFunction, newFunction)) {
            String change =
                    "retyped from " + text(before, oldFunction.type()) + " to " + text(after, newFunction.type());
            jobs.add(decided(name, position, new Verdict.Rejected(change)));
        } else if (different.isPresent()) {
            jobs.add(decided(name, position, new Verdict.Unknown(whyIncomparable(different.get()))));
        } else if (merger.isUnchanged(oldFunction.name(), newFunction.name())) {
            jobs.add(decided(name, position, new Verdict.Proved("its code and all that it calls are unchanged")));
        } else {
            jobs.add(comparison.job(name, position, oldFunction, newFunction.name()));
        }
    }

    private String whyIncomparable(Name type) {
        Optional<Constraint> typeClass = Dictionaries.constraintOf(Type.arrow(Prelude.UNIT, Type.of(type)));
        if (typeClass.isPresent()) {
            return "the versions declare the class "
                    + typeClass.get().typeClass().text() + " differently";
        }
        return now.isAbstract(type)
                ? "the versions represent the abstract type " + type.text() + " differently"
                : "the versions declare the type " + type.text() + " differently";
    }

    private boolean haveSameType(Definition oldFunction, Definition newFunction) {
        return signature(oldFunction.type()).equals(signature(types.counterpart(newFunction.type())));
    }

    /** A type, whatever the names of its variables and the order of its constraints. */
    private record Signature(Type type, Set<Type> context) {}

    private static Signature signature(Type type) {
        List<Type> context =
                type.parameters().stream().takeWhile(Instances::isDictionary).toList();
        List<Type> parts = new ArrayList<>(List.of(type.after(context.size())));
        parts.addAll(context);
        List<Type> numbered =
                SharedTypes.numbered(new Type.Named(Name.UNIT, parts)).children();
        return new Signature(numbered.get(0), Set.copyOf(numbered.subList(1, numbered.size())));
    }

    private static String text(Loaded version, Type type) {
        return "`" + new CurryPrinter(Notation.unqualified(version::fixity)).type(type) + "`";
    }
}
