/** The core language: first-order definitions over flat cases, close to FlatCurry. Every later stage starts here. */
package relcheck.pointfree.core;
