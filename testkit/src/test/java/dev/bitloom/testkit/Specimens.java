package dev.bitloom.testkit;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Crc32;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/** Methods for the allocation check to judge. None is ever run. */
final class Specimens {
  interface Shape {
    Object area();
  }

  static final class Square implements Shape {
    @Override
    public Object area() {
      return new long[1];
    }
  }

  interface Listener {
    Object onEvent();
  }

  static final class Wasteful implements Listener {
    @Override
    public Object onEvent() {
      return new Object();
    }
  }

  private final Shape shape = new Square();
  private final IntUnaryOperator stored = this::throughArray;
  private final List<String> list = new ArrayList<>();
  private final Crc32 crc = new Crc32();
  private byte[] buffer = new byte[8];

  Object object() {
    return new Bytes();
  }

  Object array() {
    return new byte[4];
  }

  Object objectArray() {
    return new String[4];
  }

  Object matrix() {
    return new int[2][2];
  }

  Object boxing(long value) {
    return value;
  }

  String concatenation(int value) {
    return "pid " + value;
  }

  IntSupplier capturingLambda(int value) {
    return () -> value;
  }

  Object cloning() {
    return buffer.clone();
  }

  Object varargs() {
    return Arrays.asList("a", "b");
  }

  Object insideTheJdk() {
    return Arrays.copyOf(buffer, 16);
  }

  Object iterator() {
    return list.iterator();
  }

  Object unknownCollection(Set<String> names) {
    return names.iterator();
  }

  Object virtualCall() {
    return shape.area();
  }

  int storedLambda() {
    return stored.applyAsInt(1);
  }

  int caughtThrow(int value) {
    try {
      if (value < 0) {
        throw new IllegalArgumentException();
      }
      return value;
    } catch (IllegalArgumentException e) {
      return 0;
    }
  }

  Object handler(int index) {
    try {
      return list.get(index);
    } catch (IndexOutOfBoundsException e) {
      return new Object();
    }
  }

  void endlessLoop() {
    while (true) {
      buffer = new byte[buffer.length + 1];
      if (buffer.length > 100) {
        throw new IllegalStateException();
      }
    }
  }

  Object beforeAThrow(int value) {
    Object early = new Object();
    if (value < 0) {
      throw new IllegalArgumentException(early.toString());
    }
    return this;
  }

  int throwPath(int value) {
    if (value < 0) {
      throw refusal(value % 2 == 0 ? "even " + value : "odd " + List.of(value));
    }
    return value;
  }

  synchronized int throwThroughFinally(int value) {
    try {
      return switch (value) {
        case 1, 2, 3 -> value;
        default -> throw refusal("not " + value);
      };
    } finally {
      buffer[0] = 0;
    }
  }

  IntSupplier constantLambda() {
    return () -> 1;
  }

  int harmlessJdkCalls(ByteBuffer source) {
    Arrays.fill(buffer, 0, Objects.checkIndex(2, buffer.length), (byte) 0);
    System.arraycopy(buffer, 0, buffer, 1, Math.min(2, source.remaining()));
    source.get(source.position(), buffer, 0, 1);
    return crc.compute(buffer, 0, list.size());
  }

  Object callersListener(Listener listener) {
    return listener.onEvent();
  }

  void append(int size) {
    if (size > buffer.length) {
      grow(size);
    }
  }

  private void grow(int size) {
    buffer = new byte[size];
  }

  private int throughArray(int size) {
    return new int[size].length;
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(reason);
  }
}
