package dev.bitloom.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.IntLoop;
import dev.bitloom.runtime.LongLoop;
import dev.bitloom.runtime.NumberLoopWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationCheckTest {
  @ParameterizedTest
  @CsvSource({
    "object, allocates Bytes",
    "array, allocates an array",
    "objectArray, allocates an array",
    "matrix, allocates an array",
    "boxing, boxes to Long",
    "concatenation, concatenates strings",
    "capturingLambda, allocates a capturing lambda",
    "cloning, clones an array",
    "varargs, allocates an array",
    "insideTheJdk, at Arrays.copyOf",
    "iterator, allocates ArrayList.Itr",
    "unknownCollection, may allocate in Set.iterator",
    "virtualCall, at Specimens.Square.area",
    "storedLambda, at Specimens.throughArray",
    "caughtThrow, allocates IllegalArgumentException",
    "handler, allocates Object",
    "endlessLoop, allocates an array",
    "beforeAThrow, allocates Object"
  })
  void catches(String method, String finding) {
    assertFinds(
        AllocationCheck.of(Specimens.class, method), finding, "at Specimens." + method + "(");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throwPath",
        "throwThroughFinally",
        "constantLambda",
        "harmlessJdkCalls",
        "callersListener"
      })
  void passes(String method) {
    assertPasses(AllocationCheck.of(Specimens.class, method));
  }

  @Test
  void namesTheCallsLikeAStackTrace() {
    assertThatThrownBy(AllocationCheck.of(Specimens.class, "append")::verify)
        .hasMessageMatching(
            """
            Specimens is not free of allocation:
              allocates an array
                at Specimens.grow\\(Specimens.java:\\d+\\)
                at Specimens.append\\(Specimens.java:\\d+\\)\
            """);
  }

  @Test
  void leavesOutAnAllowedMethodAndNoOther() {
    assertPasses(AllocationCheck.of(Specimens.class, "append").allowing(Specimens.class, "grow"));
    assertFinds(
        AllocationCheck.of(Specimens.class, "append", "boxing").allowing(Specimens.class, "grow"),
        "boxes");
  }

  @Test
  void followsAnIncludedListener() {
    assertFinds(
        AllocationCheck.of(Specimens.class, "callersListener").including(Specimens.Wasteful.class),
        "at Specimens.Wasteful.onEvent");
  }

  @Test
  void refusesAMisspeltMethod() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AllocationCheck.of(Specimens.class, "apend"))
        .withMessageContaining("no method apend");
  }

  @Test
  void letsAViaRowMakeItsObject() {
    assertPasses(AllocationCheck.of(BookingLayout.INSTANCE));
    assertPasses(AllocationCheck.of(BookingSlotLayout.INSTANCE));
    assertFinds(AllocationCheck.of(BookingSlotView.class, "length"), "allocates Duration");
  }

  @Test
  void holdsAViaRowOfAPrimitiveTypeToThePromise() {
    assertFinds(AllocationCheck.of(BookingPriceLayout.INSTANCE), "at BookingPriceView.digits");
  }

  @Test
  void followsLoopsIntoNestedDeclarations() {
    assertFinds(
        AllocationCheck.of(BookingTariffLayout.INSTANCE),
        "at Booking.Digits.decode",
        "at BookingPriceWriter.Entries.add",
        "at BookingTariffWriter.copyFrom");
  }

  @Test
  void whatViewsAndWritersHandOutAllocatesNothing() {
    assertPasses(
        AllocationCheck.of(Bytes.class, "wrap", "get", "copyTo", "contentEquals", "equals"));
    assertPasses(AllocationCheck.of(IntLoop.class, "get", "size", "isEmpty"));
    assertPasses(AllocationCheck.of(LongLoop.class, "get", "size", "isEmpty"));
    assertPasses(AllocationCheck.of(NumberLoopWriter.class, "add", "addAll", "count"));
  }

  private static void assertFinds(AllocationCheck check, String... parts) {
    assertThatThrownBy(check::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(parts);
  }

  private static void assertPasses(AllocationCheck check) {
    assertThatCode(check::verify).doesNotThrowAnyException();
  }
}
