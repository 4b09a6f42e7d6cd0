/** A run's results as text, JSON, JUnit XML and SARIF. Each format is a function to a string. */
package relcheck.analyzer.report;
