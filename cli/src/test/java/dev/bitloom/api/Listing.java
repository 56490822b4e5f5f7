package dev.bitloom.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a package's API as text: a line for each type, and an indented line for each member. It
 * spells everything itself, because the JDK's own descriptions change between releases.
 */
final class Listing {
  private static final Set<String> OF_EVERY_OBJECT =
      Set.of("equals(Object): boolean", "hashCode(): int", "toString(): String");

  private final Pattern qualifiers;

  private Listing(String packageName) {
    qualifiers =
        Pattern.compile(
            "\\b(java(\\.[a-z]+)+|dev\\.bitloom\\.runtime|%s)\\.(?=[A-Z])|dev\\.bitloom\\."
                .formatted(Pattern.quote(packageName)));
  }

  static String of(String packageName, List<Class<?>> classes) {
    var listing = new Listing(packageName);
    return classes.stream()
        .filter(Listing::isVisible)
        .sorted(Comparator.comparing(Class::getName))
        .map(listing::describe)
        .collect(joining());
  }

  /** Returns a line for each removal ({@code -}) and addition ({@code +}), with its type's name. */
  static List<String> changes(String pinned, String built) {
    Set<String> before = entries(pinned);
    Set<String> after = entries(built);
    return Stream.concat(
            before.stream().filter(line -> !after.contains(line)).map(line -> "- " + line),
            after.stream().filter(line -> !before.contains(line)).map(line -> "+ " + line))
        .toList();
  }

  private static Set<String> entries(String listing) {
    var entries = new TreeSet<String>();
    String type = "";
    for (String line : listing.lines().toList()) {
      if (line.startsWith(" ")) {
        entries.add(type + "#" + line.strip());
      } else {
        type = line.replaceFirst("[<:].*", "");
        entries.add(line);
      }
    }
    return entries;
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return outer == null
        ? Modifier.isPublic(type.getModifiers())
        : isVisible(outer) && isVisible(type.getModifiers(), outer);
  }

  private static boolean isVisible(int modifiers, Class<?> owner) {
    return Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && !isFinal(owner));
  }

  private static boolean isFinal(Class<?> type) {
    return Modifier.isFinal(type.getModifiers()) || type.isEnum();
  }

  private String describe(Class<?> type) {
    return members(type)
        .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers(), type))
        .filter(member -> !(type.isEnum() && member.getName().matches("values|valueOf")))
        .map(member -> signature(member) + modifiers(member, type))
        .filter(line -> !OF_EVERY_OBJECT.contains(line.replace(" final", "")))
        .distinct()
        .sorted()
        .map(line -> "  " + line + "\n")
        .collect(joining("", heading(type) + "\n", ""));
  }

  /** Includes what a type inherits from hidden types, which have no entry of their own. */
  private static Stream<Member> members(Class<?> type) {
    Stream<Member> own =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream);
    Stream<Member> inherited =
        Stream.<Class<?>>concat(
                Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .filter(parent -> !isVisible(parent))
            .flatMap(Listing::members)
            .filter(member -> !(member instanceof Constructor));
    return Stream.concat(own, inherited);
  }

  private String heading(Class<?> type) {
    Type[] parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> !name(parent).matches("Object|Record|Annotation|Enum<.*"))
            .toArray(Type[]::new);
    return name(type)
        + variables(type.getTypeParameters())
        + ": "
        + kind(type)
        + list(" < ", parents);
  }

  private String kind(Class<?> type) {
    if (type.isAnnotation()) {
      return "annotation";
    } else if (type.isEnum()) {
      return "enum";
    } else if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents())
          .map(component -> component.getName())
          .collect(joining(", ", "record(", ")"));
    }
    int shown = type.isInterface() ? 0 : Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.FINAL;
    String modifiers = Modifier.toString(type.getModifiers() & shown);
    return (modifiers
            + (type.isSealed() ? " sealed" : "")
            + (type.isInterface() ? " interface" : " class"))
        .strip();
  }

  private String signature(Member member) {
    if (member instanceof Field field) {
      return field.getName()
          + (field.isEnumConstant() ? "" : ": " + name(field.getGenericType()) + value(field));
    }
    var code = (Executable) member;
    String parameters = list("", code.getGenericParameterTypes());
    String call =
        variables(code.getTypeParameters())
            + "("
            + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
            + ")";
    String thrown = list(" throws ", code.getGenericExceptionTypes());
    return code instanceof Method method
        ? method.getName()
            + call
            + ": "
            + name(method.getGenericReturnType())
            + thrown
            + value(method)
        : "new" + call + thrown;
  }

  private static String modifiers(Member member, Class<?> owner) {
    if (member instanceof Field field && field.isEnumConstant()) {
      return "";
    }
    int shown = Modifier.PROTECTED | Modifier.STATIC;
    shown |= owner.isInterface() ? 0 : Modifier.ABSTRACT;
    shown |= member instanceof Method && isFinal(owner) ? 0 : Modifier.FINAL;
    String words =
        member instanceof Method method && method.isDefault()
            ? "default"
            : Modifier.toString(member.getModifiers() & shown);
    return words.isEmpty() ? "" : " " + words;
  }

  /** The compiler copies a constant into its users, so its value is part of the promise. */
  private static String value(Field field) {
    int constant = Modifier.STATIC | Modifier.FINAL;
    if ((field.getModifiers() & constant) != constant
        || !(field.getType().isPrimitive() || field.getType() == String.class)) {
      return "";
    }
    try {
      field.setAccessible(true);
      return value(field.get(null));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static String value(Method method) {
    return method.getDefaultValue() == null ? "" : value(method.getDefaultValue());
  }

  private static String value(Object value) {
    Object shown = value instanceof Character letter ? Integer.valueOf(letter) : value;
    String text = Arrays.deepToString(new Object[] {Objects.requireNonNull(shown)});
    return " = "
        + (value instanceof String ? "\"" + value + "\"" : text.substring(1, text.length() - 1));
  }

  private String variables(TypeVariable<?>[] variables) {
    var words = new ArrayList<String>();
    for (TypeVariable<?> variable : variables) {
      String bounds = list(" extends ", variable.getBounds());
      words.add(variable.getName() + (bounds.equals(" extends Object") ? "" : bounds));
    }
    return words.isEmpty() ? "" : "<" + String.join(", ", words) + ">";
  }

  private String list(String prefix, Type[] types) {
    return types.length == 0
        ? ""
        : Arrays.stream(types).map(this::name).collect(joining(", ", prefix, ""));
  }

  private String name(Type type) {
    return qualifiers.matcher(type.getTypeName()).replaceAll("").replace('$', '.');
  }
}
