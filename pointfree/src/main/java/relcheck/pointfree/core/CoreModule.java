package relcheck.pointfree.core;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A compiled module. The maps keep the order of the source, and are never changed. An export may be a name that
 * another module declares.
 *
 * @param exportedValues the exported functions, methods and constructors
 */
public record CoreModule(
        String name,
        List<String> imports,
        Map<Name, DataType> types,
        Map<Name, Definition> definitions,
        Set<Name> exportedTypes,
        Set<Name> exportedValues) {}
