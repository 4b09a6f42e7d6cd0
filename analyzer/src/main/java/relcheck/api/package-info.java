/** What {@code relcheck.Relcheck} takes and gives. With that class, this package is the whole public Java API. */
package relcheck.api;
