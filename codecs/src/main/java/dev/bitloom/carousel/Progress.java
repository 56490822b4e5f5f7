package dev.bitloom.carousel;

import java.util.Collection;
import java.util.HashSet;

/**
 * How much has arrived of the modules announced so far. The totals grow as DIIs are found.
 *
 * @param completeModules the modules that are whole
 * @param modules all modules
 * @param receivedBytes the bytes held, as they were sent
 * @param bytes the bytes of all modules, as they are sent
 */
public record Progress(int completeModules, int modules, long receivedBytes, long bytes) {
  /** Returns the share of the bytes that has arrived, from 0 to 1. */
  public double fraction() {
    if (bytes == 0) {
      return modules > 0 && completeModules == modules ? 1 : 0;
    }
    return (double) receivedBytes / bytes;
  }

  static Progress of(Collection<Download> downloads) {
    var assemblies = new HashSet<Assembly>();
    downloads.forEach(d -> d.listings().forEach(listing -> assemblies.add(listing.assembly())));
    return new Progress(
        (int) assemblies.stream().filter(Assembly::isComplete).count(),
        assemblies.size(),
        assemblies.stream().mapToLong(Assembly::receivedBytes).sum(),
        assemblies.stream().mapToLong(assembly -> assembly.form.size()).sum());
  }
}
