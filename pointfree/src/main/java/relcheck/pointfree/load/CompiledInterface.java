package relcheck.pointfree.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import relcheck.pointfree.core.CoreModule;
import relcheck.pointfree.core.DataType;
import relcheck.pointfree.core.Definition;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Type;
import relcheck.pointfree.types.Constraint;
import relcheck.pointfree.types.Dictionaries;
import relcheck.pointfree.types.Instance;
import relcheck.pointfree.types.Interface;
import relcheck.pointfree.types.Scheme;
import relcheck.pointfree.types.TypeEntity;
import relcheck.pointfree.types.Value;

/** The interface of a module that comes in the core language. It has no synonyms, classes, fields or fixities. */
final class CompiledInterface {
    private CompiledInterface() {}

    static Interface of(CoreModule module) {
        Interface result = Interface.empty(module.name(), module.imports());
        for (DataType type : module.types().values()) {
            List<Name> constructors =
                    type.constructors().stream().map(DataType.Constructor::name).toList();
            result.types()
                    .put(type.name(), new TypeEntity.Data(type.name(), type.arity(), false, constructors, List.of()));
            for (DataType.Constructor constructor : type.constructors()) {
                Type whole = Type.arrows(constructor.fields(), type.generic());
                Scheme scheme = new Scheme(variables(whole), List.of(), whole);
                result.values()
                        .put(
                                constructor.name(),
                                new Value(
                                        constructor.name(),
                                        Value.Role.CONSTRUCTOR,
                                        scheme,
                                        constructor.arity(),
                                        List.of()));
            }
        }
        for (Definition definition : module.definitions().values()) {
            Scheme scheme = scheme(definition.type());
            result.values()
                    .put(
                            definition.name(),
                            new Value(definition.name(), Value.Role.FUNCTION, scheme, definition.arity(), List.of()));
            Dictionaries.constraintOf(scheme.type())
                    .map(head -> new Instance(module.name(), scheme.variables(), scheme.context(), head, false))
                    .filter(instance -> instance.dictionary().equals(definition.name()))
                    .ifPresent(result.instances()::add);
        }
        module.exportedTypes().stream().filter(result.types()::containsKey).forEach(result.exportedTypes()::add);
        module.exportedValues().stream().filter(result.values()::containsKey).forEach(result.exportedValues()::add);
        return result;
    }

    private static Scheme scheme(Type type) {
        List<Constraint> context = new ArrayList<>();
        for (Type parameter : type.parameters()) {
            Optional<Constraint> constraint = Dictionaries.constraintOf(parameter);
            if (constraint.isEmpty()) {
                break;
            }
            context.add(constraint.get());
        }
        return new Scheme(variables(type), context, type.after(context.size()));
    }

    private static List<String> variables(Type type) {
        return Scheme.letters(type.parts()
                .mapToInt(part -> part instanceof Type.Variable variable ? variable.id() + 1 : 0)
                .max()
                .orElse(0));
    }
}
