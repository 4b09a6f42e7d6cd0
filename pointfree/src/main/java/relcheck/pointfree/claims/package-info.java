/** Finds the claims of a module, and reads each as a property of its parameters. */
package relcheck.pointfree.claims;
