package dev.bitloom.runtime;

import java.util.Iterator;
import java.util.List;

/** A loop whose entries are objects in a list. */
record ListLoop<T>(List<T> entries) implements Loop<T> {
  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public Iterator<T> iterator() {
    return entries.iterator();
  }
}
