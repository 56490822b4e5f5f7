package dev.bitloom.transport;

/**
 * Where a receiver asks for sections that passed their integrity check. The receiver need not know
 * whether they come in packets or bare: a bare section has {@link SectionListener#NO_PID}, and
 * matches any PID.
 */
public interface SectionSource {
  /**
   * Asks for the sections that pass a filter, from the next one to begin. A listener may call this.
   * A listener object whose subscriptions overlap gets each section once.
   */
  Subscription subscribe(SectionFilter filter, SectionListener listener);

  /** Asks for every section on a PID. */
  default Subscription subscribe(int pid, SectionListener listener) {
    return subscribe(SectionFilter.onPid(pid), listener);
  }

  /** Asks for one table on a PID. */
  default Subscription subscribe(int pid, int tableId, SectionListener listener) {
    return subscribe(SectionFilter.onPid(pid).withTableId(tableId), listener);
  }

  /** Asks for the tables on a PID whose id equals {@code tableId} in the bits of {@code mask}. */
  default Subscription subscribe(int pid, int tableId, int mask, SectionListener listener) {
    return subscribe(SectionFilter.onPid(pid).withTableId(tableId, mask), listener);
  }
}
