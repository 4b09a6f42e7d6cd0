/** The syntax of relation algebra: terms, the sorts at their ends, formulas and laws. */
package relcheck.algebra.term;
