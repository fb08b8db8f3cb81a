package org.chromant.cli.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.TypeDeclSnippet;
import org.chromant.cli.kernel.LateBinding.Member;
import org.chromant.lab.internal.Redefined;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Every version of the user's methods, variables and classes that has been loaded. It fills in the
 * fields by which {@link LateBinding} leads from an earlier version to the present one.
 */
final class Versions {
  private final JShell shell;
  private final Engine engine;

  private final Map<Method, Member> methods = new HashMap<>();

  /** The wrappers of classes, and the classes that hold variables, with the user's names. */
  private final Map<String, String> others = new HashMap<>();

  private Set<String> wrappersSeen = Set.of();

  Versions(JShell shell, Engine engine) {
    this.shell = shell;
    this.engine = engine;
  }

  /** Returns the name of the class that holds a snippet now, which JShell keeps to itself. */
  static String wrapperOf(Snippet snippet) {
    try {
      Method name = Snippet.class.getDeclaredMethod("classFullName");
      name.setAccessible(true);
      return (String) name.invoke(snippet);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this JDK's JShell is not supported", e);
    }
  }

  void update() {
    Map<String, DeclarationSnippet> wrappers = new HashMap<>();
    Stream.of(shell.variables(), shell.methods(), shell.types())
        .<DeclarationSnippet>flatMap(snippets -> snippets)
        .filter(
            snippet -> shell.status(snippet).isDefined() && !Definitions.isOfExpression(snippet))
        .forEach(snippet -> wrappers.put(wrapperOf(snippet), snippet));
    if (!wrappers.keySet().equals(wrappersSeen)) {
      wrappersSeen = wrappers.keySet();
      try {
        link(wrappers);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("a snippet's class was not rewritten", e);
      }
    }
  }

  private void link(Map<String, DeclarationSnippet> wrappers) throws ReflectiveOperationException {
    Map<Member, Method> presentMethods = new HashMap<>();
    Map<String, String> presentOthers = new HashMap<>();
    for (var wrapper : wrappers.entrySet()) {
      if (wrapper.getValue() instanceof TypeDeclSnippet type) {
        presentOthers.put(wrapper.getKey(), "class " + type.name());
      }
      for (Member member : engine.membersOf(wrapper.getKey())) {
        if (member.isMethod()) {
          Method method = find(engine.classNamed(wrapper.getKey()), member);
          presentMethods.put(member, method);
          methods.put(method, member);
        } else {
          presentOthers.put(member.variableClass(), "variable " + member.name());
        }
      }
    }
    others.putAll(presentOthers);
    for (var other : others.entrySet()) {
      Object outdated = presentOthers.containsKey(other.getKey()) ? null : other.getValue();
      set(engine.classNamed(other.getKey()), LateBinding.OUTDATED, outdated);
    }
    Map<Method, Method> successors = new HashMap<>();
    for (var version : methods.entrySet()) {
      Method method = version.getKey();
      Method present = presentMethods.get(version.getValue());
      MethodHandle successor = null;
      if (present == null) {
        successor = refusal(method);
      } else if (!present.equals(method)) {
        successor = MethodHandles.lookup().unreflect(present);
        successors.put(method, present);
      }
      set(method.getDeclaringClass(), version.getValue().key(), successor);
    }
    Redefined.record(successors);
  }

  private static Method find(Class<?> wrapper, Member member) {
    Method method =
        Arrays.stream(wrapper.getDeclaredMethods())
            .filter(
                each -> member.equals(new Member(each.getName(), Type.getMethodDescriptor(each))))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method;
  }

  /** Returns code that takes a method's arguments and throws. */
  private static MethodHandle refusal(Method method) throws ReflectiveOperationException {
    MethodType refuse = MethodType.methodType(void.class, String.class);
    return MethodHandles.foldArguments(
        MethodHandles.empty(
            MethodType.methodType(method.getReturnType(), method.getParameterTypes())),
        MethodHandles.lookup()
            .findStatic(Redefined.class, "refuse", refuse)
            .bindTo("method " + method.getName()));
  }

  private static void set(Class<?> owner, String name, @Nullable Object value)
      throws ReflectiveOperationException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    field.set(null, value);
  }
}
