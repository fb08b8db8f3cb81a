package org.chromant.cli.kernel;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.GETSTATIC;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.lab.internal.Redefined;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes a cell's code use the present variables and methods, as Python's does.
 *
 * <p>JShell wraps each snippet in a class, and makes a new wrapper whenever the snippet, or
 * anything that it names, is defined again. Left alone, a variable starts as null in its new
 * wrapper, and stored lambdas go on using the old ones. So a variable's value moves to a class of
 * its own, which all its wrappers share, and a method starts by looking for a successor.
 */
final class LateBinding extends ClassVisitor {
  /** The field of a wrapper or a variable's class that holds its name once it is outdated. */
  static final String OUTDATED = "$outdated";

  private static final Pattern WRAPPER = Pattern.compile("REPL/\\$JShell\\$\\w+");
  private static final Pattern NOT_THE_USERS =
      Pattern.compile("\\$\\d+|\\$assertionsDisabled|do_it\\$.*|<.*>");
  private static final int ADDED = ACC_PUBLIC | ACC_STATIC | ACC_SYNTHETIC;
  private static final String STRING = Type.getDescriptor(String.class);
  private static final String HANDLE = Type.getDescriptor(MethodHandle.class);

  /** A variable or a method that a wrapper declares. */
  record Member(String name, String descriptor) {
    boolean isMethod() {
      return descriptor.startsWith("(");
    }

    /** Names the class that holds a variable, or the field that holds a method's successor. */
    String key() {
      return "$%s$%08x".formatted(name, descriptor.hashCode());
    }

    String variableClass() {
      return "REPL/$Variable" + key();
    }
  }

  private final List<Member> members = new ArrayList<>();
  private String self = "";

  LateBinding(ClassVisitor next) {
    super(ASM9, next);
  }

  static boolean isWrapper(String internalName) {
    return WRAPPER.matcher(internalName).matches();
  }

  /** Returns the class that holds a variable's value. */
  static byte[] classOf(Member variable) {
    ClassWriter holder = new ClassWriter(0);
    holder.visit(Opcodes.V17, ACC_PUBLIC, variable.variableClass(), null, "java/lang/Object", null);
    holder.visitField(ACC_PUBLIC | ACC_STATIC, variable.name, variable.descriptor, null, null);
    holder.visitField(ADDED, OUTDATED, STRING, null, null);
    return holder.toByteArray();
  }

  /** Returns the user's variables and methods, once a wrapper has been visited. */
  List<Member> members() {
    return List.copyOf(members);
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    super.visit(version, access, name, signature, parent, interfaces);
    self = name;
    if (isWrapper(name)) {
      super.visitField(ADDED, OUTDATED, STRING, null, null);
    }
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object value) {
    if (isUsers(self, name)) {
      members.add(new Member(name, descriptor));
    }
    return super.visitField(access, name, descriptor, signature, value);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    Member method = new Member(name, descriptor);
    boolean isDeclared = (access & ACC_SYNTHETIC) == 0 && isUsers(self, name);
    if (isDeclared) {
      members.add(method);
      super.visitField(ADDED, method.key(), HANDLE, null, null);
    }
    return new Code(super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitCode() {
        super.visitCode();
        if (isDeclared) {
          callSuccessorOf(method);
        } else if (!name.equals("<clinit>")) {
          wrapperAround(self).ifPresent(this::refuseIfOutdated);
        }
      }
    };
  }

  private static boolean isUsers(String owner, String member) {
    return isWrapper(owner) && !NOT_THE_USERS.matcher(member).matches();
  }

  /** Returns the wrapper that a class of the user's is nested in. */
  private static Optional<String> wrapperAround(String name) {
    Matcher wrapper = WRAPPER.matcher(name);
    return wrapper.lookingAt() && !isWrapper(name)
        ? Optional.of(wrapper.group())
        : Optional.empty();
  }

  private class Code extends MethodVisitor {
    Code(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      boolean isVariable = isUsers(owner, name);
      String holder = isVariable ? new Member(name, descriptor).variableClass() : owner;
      if (opcode == GETSTATIC) {
        (isVariable ? Optional.of(holder) : wrapperAround(owner)).ifPresent(this::refuseIfOutdated);
      }
      super.visitFieldInsn(opcode, holder, name, descriptor);
    }

    void refuseIfOutdated(String owner) {
      mv.visitFieldInsn(GETSTATIC, owner, OUTDATED, STRING);
      String redefined = Type.getInternalName(Redefined.class);
      mv.visitMethodInsn(Opcodes.INVOKESTATIC, redefined, "refuse", "(" + STRING + ")V", false);
    }

    /** Writes {@code if (successor != null) return successor.invokeExact(arguments);}. */
    void callSuccessorOf(Member method) {
      Label body = new Label();
      mv.visitFieldInsn(GETSTATIC, self, method.key(), HANDLE);
      mv.visitJumpInsn(Opcodes.IFNULL, body);
      mv.visitFieldInsn(GETSTATIC, self, method.key(), HANDLE);
      int slot = 0;
      for (Type argument : Type.getArgumentTypes(method.descriptor)) {
        mv.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
        slot += argument.getSize();
      }
      String handle = Type.getInternalName(MethodHandle.class);
      mv.visitMethodInsn(Opcodes.INVOKEVIRTUAL, handle, "invokeExact", method.descriptor, false);
      mv.visitInsn(Type.getReturnType(method.descriptor).getOpcode(Opcodes.IRETURN));
      mv.visitLabel(body);
      mv.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
      // The body may start with a frame of its own, and two cannot share a place.
      mv.visitInsn(Opcodes.NOP);
    }
  }
}
