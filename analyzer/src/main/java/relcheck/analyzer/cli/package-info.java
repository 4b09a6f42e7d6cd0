/** The command line. With the REPL, it is the only code that prints. */
package relcheck.analyzer.cli;
