package relcheck.pointfree.core;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The definitions and data types that expressions may refer to. Immutable, and safe to share among threads. */
public final class Program {
    private final Function<Name, @Nullable Definition> definitions;
    private final Map<Name, DataType> types;
    private final Map<Name, DataType.Constructor> constructors = new HashMap<>();

    private Program(Function<Name, @Nullable Definition> definitions, Map<Name, DataType> types) {
        this.definitions = definitions;
        this.types = types;
        types.values().forEach(type -> type.constructors().forEach(c -> constructors.put(c.name(), c)));
    }

    /** Links modules with distinct names. Definitions are looked up only when they are asked for. */
    public static Program of(Collection<CoreModule> modules) {
        Map<String, CoreModule> byName = new HashMap<>();
        Map<Name, DataType> types = new HashMap<>();
        for (CoreModule module : modules) {
            byName.put(module.name(), module);
            types.putAll(module.types());
        }
        return new Program(
                name -> {
                    CoreModule module = byName.get(name.module());
                    return module == null ? null : module.definitions().get(name);
                },
                types);
    }

    /** This program with more definitions, which hide those of the same name. */
    public Program with(Collection<Definition> more) {
        Map<Name, Definition> byName = new HashMap<>();
        more.forEach(definition -> byName.put(definition.name(), definition));
        return new Program(name -> byName.containsKey(name) ? byName.get(name) : definitions.apply(name), types);
    }

    /** The data types of this program with other definitions, which the lookup must give the same each time. */
    public Program withLookup(Function<Name, @Nullable Definition> lookup) {
        return new Program(lookup, types);
    }

    /** This program with more data types. */
    public Program withTypes(Collection<DataType> more) {
        Map<Name, DataType> all = new HashMap<>(types);
        more.forEach(type -> all.put(type.name(), type));
        return new Program(definitions, all);
    }

    public Optional<Definition> findDefinition(Name name) {
        return Optional.ofNullable(definitions.apply(name));
    }

    public Optional<DataType> findType(Name name) {
        return Optional.ofNullable(types.get(name)).or(() -> DataType.builtIn(name));
    }

    public Optional<DataType.Constructor> findConstructor(Name name) {
        return Optional.ofNullable(constructors.get(name))
                .or(() -> DataType.builtIn(name).map(type -> type.constructors().get(name.equals(Name.CONS) ? 1 : 0)));
    }

    public Definition definition(Name name) {
        return findDefinition(name).orElseThrow(() -> new IllegalArgumentException("no function " + name));
    }

    public DataType type(Name name) {
        return findType(name).orElseThrow(() -> new IllegalArgumentException("no type " + name));
    }

    public DataType.Constructor constructor(Name name) {
        return findConstructor(name).orElseThrow(() -> new IllegalArgumentException("no constructor " + name));
    }

    /** The type of a constructor as a function. */
    public Type typeOfConstructor(Name name) {
        DataType.Constructor constructor = constructor(name);
        return Type.arrows(constructor.fields(), type(constructor.type()).generic());
    }

    /** The functions that the expressions may call, directly or not, in the order in which they are found. */
    public List<Definition> reachableFrom(Collection<Expr> roots) {
        Map<Name, Definition> found = new LinkedHashMap<>();
        Deque<Expr> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Expr expr = pending.remove();
            pending.addAll(expr.children());
            Name name = functionOf(expr).orElse(null);
            if (name != null && !found.containsKey(name)) {
                Definition definition = definition(name);
                found.put(name, definition);
                pending.add(definition.body());
            }
        }
        return List.copyOf(found.values());
    }

    /** The function that this node calls, or holds as a value. */
    public static Optional<Name> functionOf(Expr expr) {
        if (expr instanceof Expr.Partial partial && !partial.isConstructor()) {
            return Optional.of(partial.head());
        }
        return expr instanceof Expr.Call call ? Optional.of(call.function()) : Optional.empty();
    }

    /** The type constructors that occur in these types, or in the fields of those that occur. */
    public Set<Name> typesWithin(Collection<Type> roots) {
        Set<Name> found = new LinkedHashSet<>();
        Deque<Type> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Type type = pending.remove();
            pending.addAll(type.children());
            if (type instanceof Type.Named named && found.add(named.name())) {
                findType(named.name()).ifPresent(data -> data.constructors().forEach(c -> pending.addAll(c.fields())));
            }
        }
        return found;
    }
}
