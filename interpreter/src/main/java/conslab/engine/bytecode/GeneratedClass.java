package conslab.engine.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import conslab.engine.run.Code;
import conslab.values.LispFunction;
import conslab.values.Symbol;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;

/**
 * One hidden subclass of {@link Code}, which the JVM unloads once nothing runs it. Lisp objects
 * reach it as static final fields, so that the JIT treats them as constants.
 */
final class GeneratedClass {
  private record Constant(String field, Object value, Class<?> type) {}

  /** Passes the constants in, and the instance out, while the class initialises. */
  static Object[] incoming = {};

  static @Nullable Code outgoing;

  final String name;
  private final List<Constant> constants = new ArrayList<>();
  private final IdentityHashMap<Object, List<Constant>> byValue = new IdentityHashMap<>();
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        // Every local is cast where it is used, so no class need be loaded to merge two.
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return Type.getInternalName(Object.class);
        }
      };

  GeneratedClass(Object functionName) {
    name = Type.getInternalName(GeneratedClass.class) + "_" + javaName(functionName);
    writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, Type.getInternalName(Code.class), null);
  }

  Assembler method(int access, String methodName, String descriptor) {
    return new Assembler(this, writer.visitMethod(access, methodName, descriptor, null, null));
  }

  /** The name of the field that holds a value. */
  String field(Object value, Class<?> type) {
    List<Constant> known = byValue.get(value);
    if (known == null) {
      known = new ArrayList<>();
      byValue.put(value, known);
    }
    for (Constant constant : known) {
      if (constant.type == type) {
        return constant.field;
      }
    }
    Constant constant = new Constant("c" + constants.size(), value, type);
    constants.add(constant);
    known.add(constant);
    writer.visitField(
        ACC_PRIVATE | ACC_STATIC | ACC_FINAL, constant.field, Type.getDescriptor(type), null, null);
    return constant.field;
  }

  Code define() {
    writeConstructor();
    writeInitialiser();
    incoming = new Object[constants.size()];
    for (int i = 0; i < incoming.length; i++) {
      incoming[i] = constants.get(i).value;
    }
    try {
      MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true);
      return Objects.requireNonNull(outgoing);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      incoming = LispFunction.NO_ARGUMENTS;
      outgoing = null;
    }
  }

  private void writeConstructor() {
    Assembler code = method(0, "<init>", "()V");
    code.load(Rep.OBJECT, 0);
    code.visitor.visitMethodInsn(
        INVOKESPECIAL, Type.getInternalName(Code.class), "<init>", "()V", false);
    code.op(RETURN);
    code.end();
  }

  private void writeInitialiser() {
    Assembler code = method(ACC_STATIC, "<clinit>", "()V");
    for (int i = 0; i < constants.size(); i++) {
      Constant constant = constants.get(i);
      code.field(GETSTATIC, GeneratedClass.class, "incoming", Object[].class);
      code.push(i);
      code.op(AALOAD);
      code.cast(constant.type);
      code.visitor.visitFieldInsn(
          PUTSTATIC, name, constant.field, Type.getDescriptor(constant.type));
    }
    code.visitor.visitTypeInsn(NEW, name);
    code.op(DUP);
    code.visitor.visitMethodInsn(INVOKESPECIAL, name, "<init>", "()V", false);
    code.field(PUTSTATIC, GeneratedClass.class, "outgoing", Code.class);
    code.op(RETURN);
    code.end();
  }

  // Only profilers see this name.
  private static String javaName(Object functionName) {
    StringBuilder text = new StringBuilder();
    String name = functionName instanceof Symbol symbol ? symbol.name() : "";
    for (int i = 0; i < Math.min(name.length(), 40); i++) {
      char c = name.charAt(i);
      text.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return text.toString();
  }
}
