/** The benchmark that times whole processes. The examples themselves are Curry and {@code .ra} files, run by the tests. */
package relcheck.examples;
