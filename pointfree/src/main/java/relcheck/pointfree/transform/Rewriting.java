package relcheck.pointfree.transform;

import java.util.List;
import relcheck.pointfree.core.Definition;
import relcheck.pointfree.print.CurryPrinter;

/** What a pass does to a function of the {@link Workspace}. It enters the helpers that it needs there. */
@FunctionalInterface
interface Rewriting {
    Definition apply(Definition function);

    /** Declarations that the rewritten functions rely on and that core has no form for. */
    default List<String> support(CurryPrinter printer) {
        return List.of();
    }
}
