package relcheck.pointfree.load;

import java.nio.file.Path;
import java.util.Optional;
import relcheck.algebra.text.Source;
import relcheck.pointfree.core.CoreModule;

/** A file format that holds a module in the core language already. */
public interface CompiledFormat {
    /** Whether a file of this name is in the format. */
    boolean reads(String fileName);

    /** The file for a module within a folder of the search path. */
    Optional<Path> find(Path folder, String module);

    /** The module that a file holds, or an {@link InputException}. */
    CoreModule read(Source source);
}
