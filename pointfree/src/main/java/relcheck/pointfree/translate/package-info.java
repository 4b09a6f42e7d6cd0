/** From core expressions to point-free relation terms. */
package relcheck.pointfree.translate;
