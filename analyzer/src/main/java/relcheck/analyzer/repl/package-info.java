/**
 * The interactive shell. {@code Shell} carries out one entry at a time against a {@code Workspace}, and {@code Commands}
 * lists what it understands. The verdicts come from the same library code as those of the batch commands. Only {@code
 * LineEditor} and the completion and highlighting that it installs know JLine.
 */
package relcheck.analyzer.repl;
