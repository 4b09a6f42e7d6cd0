package relcheck.algebra.term;

import java.util.List;

/** The carrier at one end of a relation. */
public sealed interface Sort {
    Sort UNIT = new Unit();

    /** Stands for any carrier. */
    record Variable(int id) implements Sort {}

    /** The carrier with one element: the arguments of a constant. */
    record Unit() implements Sort {}

    /** Plain pairs, with no undefined value of their own. */
    record Product(Sort first, Sort second) implements Sort {}

    /** The partial values of a program's type. The qualifier is the module that declares it. */
    record Data(String qualifier, String name, List<Sort> arguments) implements Sort {
        public Data {
            arguments = List.copyOf(arguments);
        }
    }

    /** The sort of an argument list: the unit, the only sort, or products nested to the right. */
    static Sort product(List<Sort> sorts) {
        return switch (sorts.size()) {
            case 0 -> UNIT;
            case 1 -> sorts.get(0);
            default -> new Product(sorts.get(0), product(sorts.subList(1, sorts.size())));
        };
    }
}
