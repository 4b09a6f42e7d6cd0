package relcheck.pointfree.load;

import relcheck.pointfree.core.CoreModule;
import relcheck.pointfree.types.Interface;

/** A compiled module. */
record Unit(Interface declarations, CoreModule core, boolean isLibrary) {}
