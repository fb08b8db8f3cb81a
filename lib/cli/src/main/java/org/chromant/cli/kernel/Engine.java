package org.chromant.cli.kernel;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.chromant.cli.kernel.LateBinding.Member;
import org.chromant.lab.internal.Stop;
import org.jspecify.annotations.Nullable;

/** Loads and runs what JShell compiles, as {@link Bytecode} rewrites it. */
final class Engine extends DirectExecutionControl implements ExecutionControlProvider {
  private final CellThread thread;
  private final Map<String, Bytecode> loaded = new HashMap<>();
  private final Set<Member> variables = new HashSet<>();
  private Set<String> untouchedTypes = Set.of();
  private Runnable beforeRunning = () -> {};
  private @Nullable Object value;

  Engine(CellThread thread) {
    this.thread = thread;
  }

  @Override
  public String name() {
    return "chromant";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }

  @Override
  public void load(ClassBytecodes[] classes)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    List<ClassBytecodes> rewritten = new ArrayList<>();
    for (ClassBytecodes compiled : classes) {
      Bytecode code = new Bytecode(compiled.bytecodes());
      loaded.put(compiled.name(), code);
      rewritten.add(new ClassBytecodes(compiled.name(), code.rewritten()));
      for (Member member : code.members()) {
        if (!member.isMethod() && variables.add(member)) {
          String name = member.variableClass().replace('/', '.');
          super.load(new ClassBytecodes[] {new ClassBytecodes(name, LateBinding.classOf(member))});
        }
      }
    }
    super.load(rewritten.toArray(ClassBytecodes[]::new));
  }

  /**
   * Changes no class, but agrees where the loaded one will do, so that its objects stay usable.
   * Otherwise JShell makes a new wrapper. It always does for a method, whose calls are then direct.
   */
  @Override
  public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
    boolean isSame = true;
    for (ClassBytecodes compiled : classes) {
      Bytecode now = new Bytecode(compiled.bytecodes());
      if (now.isUnresolved() && isOfUntouchedType(compiled.name())) {
        // The loaded class throws too where it uses what is missing, and works once that is back.
        return;
      }
      Bytecode before = loaded.get(compiled.name());
      isSame &=
          before != null
              && now.members().stream().noneMatch(Member::isMethod)
              && now.meaning().equals(before.meaning());
    }
    if (!isSame) {
      throw new NotImplementedException("the class has changed");
    }
  }

  /** Sets what to do once a snippet is defined, and before its code runs. */
  void beforeRunning(Runnable action) {
    beforeRunning = action;
  }

  /** Names the wrappers of the classes that the next snippet does not declare. */
  void setUntouchedTypes(Set<String> wrappers) {
    untouchedTypes = wrappers;
  }

  /** Returns the value of the snippet that ran last. JShell itself passes on only text. */
  @Nullable Object takeValue() {
    Object taken = value;
    value = null;
    return taken;
  }

  List<Member> membersOf(String wrapper) {
    Bytecode code = loaded.get(wrapper);
    return code == null ? List.of() : code.members();
  }

  Class<?> classNamed(String name) throws ClassNotFoundException {
    return findClass(name.replace('/', '.'));
  }

  @Override
  protected String invoke(Method snippet) throws InvocationTargetException {
    beforeRunning.run();
    try {
      value = thread.call(() -> snippet.invoke(null));
      return "";
    } catch (InvocationTargetException e) {
      // An earlier method that only passes a call on has no line to quote.
      for (Throwable thrown = e.getCause(); thrown != null; thrown = thrown.getCause()) {
        thrown.setStackTrace(
            Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !Stop.isOfCell(frame) || frame.getLineNumber() > 0)
                .toArray(StackTraceElement[]::new));
      }
      throw e;
    }
  }

  private boolean isOfUntouchedType(String name) {
    return untouchedTypes.stream().anyMatch(wrapper -> name.startsWith(wrapper + "$"));
  }
}
