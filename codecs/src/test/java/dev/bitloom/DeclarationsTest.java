package dev.bitloom;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.bitloom.runtime.StructureView;
import dev.bitloom.runtime.StructureWriter;
import dev.bitloom.runtime.layout.Layout;
import dev.bitloom.testkit.LayoutPin;
import dev.bitloom.testkit.TableContract;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every declaration to the testkit's contract. They are found by scanning. */
class DeclarationsTest {
  private static final Path PINS = Path.of("src", "test", "resources", "layouts");
  private static final List<Layout> LAYOUTS =
      subclassesOf(Layout.class).map(DeclarationsTest::instance).toList();

  static List<Layout> layouts() {
    return LAYOUTS;
  }

  static Stream<String> packages() {
    return LAYOUTS.stream().map(DeclarationsTest::packageOf).distinct();
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void roundTripsSurvivesDamageAndAllocatesNothing(Layout layout) {
    TableContract.of(layout).withSamples(Integer.getInteger("bitloom.samples", 24)).verify();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void layoutsAreAsPinned(String name) {
    LayoutPin.verify(
        PINS.resolve(name + ".layout"),
        LAYOUTS.stream().filter(layout -> packageOf(layout).equals(name)).toArray(Layout[]::new));
  }

  @Test
  void theContractReachesEveryGeneratedViewAndWriter() {
    assertThat(LAYOUTS).hasSizeGreaterThan(200);
    assertThat(LAYOUTS.stream().<Class<?>>map(layout -> layout.newView().getClass()))
        .containsExactlyInAnyOrderElementsOf(subclassesOf(StructureView.class).toList());
    assertThat(LAYOUTS.stream().<Class<?>>map(layout -> layout.newWriter().getClass()))
        .containsExactlyInAnyOrderElementsOf(subclassesOf(StructureWriter.class).toList());
  }

  private static Stream<Class<?>> subclassesOf(Class<?> base) {
    return Shipped.CLASSES.stream()
        .filter(type -> !type.getPackageName().startsWith("dev.bitloom.runtime"))
        .filter(type -> type.isAssignableTo(base))
        .sorted(Comparator.comparing(JavaClass::getName))
        .map(JavaClass::reflect);
  }

  private static Layout instance(Class<?> layout) {
    try {
      var field = layout.getField("INSTANCE");
      field.setAccessible(true);
      return (Layout) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String packageOf(Layout layout) {
    return layout.getClass().getPackageName().substring("dev.bitloom.".length());
  }
}
