package dev.bitloom;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.StructureView;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Estimates the bytes that an object keeps alive, with no help from the collector. The JDK's
 * containers are closed to reflection, so they are opened through their interfaces.
 */
final class RetainedSize {
  private static final int HEADER = 16;
  private static final int SLOT = 8;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final ArrayDeque<Object> pending = new ArrayDeque<>();
  private long size;

  private RetainedSize() {}

  static long of(Object root) throws IllegalAccessException {
    var walk = new RetainedSize();
    walk.refer(root);
    while (!walk.pending.isEmpty()) {
      walk.open(walk.pending.remove());
    }
    return walk.size;
  }

  private void refer(Object object) {
    size += SLOT;
    if (object != null && seen.add(object)) {
      size += HEADER;
      pending.add(object);
    }
  }

  private void open(Object object) throws IllegalAccessException {
    if (object instanceof Object[] array) {
      Arrays.stream(array).forEach(this::refer);
    } else if (object.getClass().isArray()) {
      size += (long) Array.getLength(object) * (object instanceof byte[] ? 1 : SLOT);
    } else if (object.getClass().getName().startsWith("dev.bitloom.")) {
      openFields(object);
    } else if (object instanceof Collection<?> collection) {
      collection.forEach(this::refer);
    } else if (object instanceof Map<?, ?> map) {
      map.keySet().forEach(this::refer);
      map.values().forEach(this::refer);
    } else if (object instanceof Optional<?> optional) {
      optional.ifPresent(this::refer);
    } else if (object instanceof CharSequence text) {
      size += text.length();
    }
  }

  private void openFields(Object object) throws IllegalAccessException {
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.bitloom.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          // The runtime is another module. Of its objects, only a run of bytes holds much.
          boolean readable = !field.getType().isPrimitive() && field.trySetAccessible();
          refer(readable ? field.get(object) : null);
        }
      }
    }
    if (object instanceof Bytes bytes) {
      refer(bytes.array());
    } else if (object instanceof StructureView view) {
      refer(view.encodedArray());
    }
  }
}
