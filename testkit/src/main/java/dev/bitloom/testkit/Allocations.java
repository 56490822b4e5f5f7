package dev.bitloom.testkit;

import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Knows which instructions allocate, and which calls into the JDK do not. */
final class Allocations {
  private static final Pattern WRAPPER =
      Pattern.compile("java/lang/(Boolean|Byte|Short|Character|Integer|Long|Float|Double)");

  /** Calls whose bodies cannot be followed. All others are. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          String.join(
              "|",
              // The JVM links these to plain loads and stores.
              "java/lang/invoke/VarHandle\\.(get|set|compareAnd|weakCompareAnd)\\w*",
              // Native, and the object that they return exists already.
              ".*\\.getClass|java/lang/Thread\\.currentThread",
              // The JDK hides the classes behind these; each only indexes its storage.
              "java/nio/(Byte)?Buffer\\.((get|put)\\w*|position|limit|flip|clear|isDirect)",
              "java/util/List\\.(get|size|isEmpty)",
              // The caller's own code, like any listener.
              "java/util/function/\\w+\\.(accept|apply|get|test)\\w*|java/lang/Runnable\\.run"));

  private Allocations() {}

  /** Says what an instruction allocates by itself. */
  static Optional<String> by(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return byCall(call);
    }
    if (instruction instanceof InvokeDynamicInsnNode site) {
      return byCallSite(site);
    }
    return switch (instruction.getOpcode()) {
      case Opcodes.NEW ->
          Optional.of("allocates " + ClassFiles.simpleName(((TypeInsnNode) instruction).desc));
      case Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY ->
          Optional.of("allocates an array");
      default -> Optional.empty();
    };
  }

  static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  static boolean isHarmless(MethodInsnNode call) {
    return HARMLESS.matcher(call.owner + "." + call.name).matches();
  }

  static boolean returnsObject(String descriptor) {
    return Type.getReturnType(descriptor).getSort() >= Type.ARRAY;
  }

  private static Optional<String> byCall(MethodInsnNode call) {
    if (call.name.equals("valueOf") && WRAPPER.matcher(call.owner).matches()) {
      return Optional.of("boxes to " + ClassFiles.simpleName(call.owner));
    }
    return call.owner.startsWith("[") ? Optional.of("clones an array") : Optional.empty();
  }

  private static Optional<String> byCallSite(InvokeDynamicInsnNode site) {
    if (isLambda(site)) {
      return site.desc.startsWith("()")
          ? Optional.empty()
          : Optional.of("allocates a capturing lambda");
    }
    if (site.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
      return Optional.of("concatenates strings");
    }
    return returnsObject(site.desc)
        ? Optional.of("allocates the result of " + site.name)
        : Optional.empty();
  }
}
