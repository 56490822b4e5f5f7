package dev.bitloom.carousel;

import dev.bitloom.runtime.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a tree. Paths share their beginnings, so each takes the same memory at any depth. */
final class ObjectPath {
  static final ObjectPath ROOT = new ObjectPath();

  final String name;
  final Bytes rawName;
  final int depth;
  private final @Nullable ObjectPath parent;

  private ObjectPath() {
    this.parent = null;
    this.name = "";
    this.rawName = new Bytes();
    this.depth = 0;
  }

  ObjectPath(ObjectPath parent, String name, Bytes rawName) {
    this.parent = parent;
    this.name = name;
    this.rawName = rawName;
    this.depth = parent.depth + 1;
  }

  List<String> names() {
    var names = new String[depth];
    for (ObjectPath at = this; at.parent != null; at = at.parent) {
      names[at.depth - 1] = at.name;
    }
    return List.of(names);
  }

  /**
   * Walks down a path whose names may hold slashes themselves, as URIs do.
   *
   * @param child gives the child of a name, or null
   */
  static <T> @Nullable T find(T root, String path, Step<T> child) {
    return path.isEmpty() || path.equals("/")
        ? root
        : find(root, path, path.startsWith("/") ? 1 : 0, child);
  }

  private static <T> @Nullable T find(T directory, String path, int from, Step<T> child) {
    for (int to = from; to <= path.length(); to++) {
      if (to == path.length() || path.charAt(to) == '/') {
        T next = child.of(directory, path.substring(from, to));
        T found = next == null || to == path.length() ? next : find(next, path, to + 1, child);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** One step down. */
  interface Step<T> {
    @Nullable T of(T directory, String name);
  }

  @Override
  public String toString() {
    return String.join("/", names());
  }
}
