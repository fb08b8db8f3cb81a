package org.chromant.lab.internal.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintStream;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.Chromant;
import org.chromant.Graph;
import org.chromant.internal.TunableSolver;
import org.chromant.internal.io.text.Sha256;
import org.chromant.internal.run.Setting;
import org.chromant.lab.internal.Redefined;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A checksum of all that decides what an object does: its fields, the bytecode of the user's
 * lambdas and classes in it, every method of the user's that those can reach, and the present
 * values of the variables that they read. Chromant's own code counts by its version.
 *
 * <p>Equal digests mean equal code. The reverse need not hold, as after a change of compiler.
 */
public final class CodeDigest {
  /** The numbers in the names of the classes that hold a notebook's statements and variables. */
  private static final Pattern SNIPPET =
      Pattern.compile("REPL[./]\\$(JShell\\$\\d+[A-Z]*|Variable\\$\\S+?\\$\\p{XDigit}{8}$)");

  private static final int LONGEST_TEXT = 1 << 16;
  private static final int MOST_OBJECTS = 1_000_000;
  private static final int MOST_METHODS = 20_000;

  private final StringBuilder text = new StringBuilder();
  private final IdentityHashMap<Object, Integer> objects = new IdentityHashMap<>();
  private final Map<List<Object>, Integer> members = new HashMap<>();

  /** Something that stands for more than its fields, such as an outside program. */
  public interface Content {
    /** Returns text that changes whenever it does. */
    String content();
  }

  private CodeDigest() {}

  /**
   * Returns the digest, in hexadecimal.
   *
   * @throws UnknowableCode if the code depends on more than a digest can cover, such as a file
   */
  public static String of(@Nullable Object value) {
    CodeDigest digest = new CodeDigest();
    digest.add(Chromant.version());
    try {
      digest.addValue(value);
    } catch (StackOverflowError e) {
      throw new UnknowableCode("what it holds is nested too deeply");
    }
    return Sha256.of(digest.text.toString().getBytes(UTF_8));
  }

  private void add(Object part) {
    String word = part.toString();
    text.append(word.length()).append(':').append(word);
    if (text.length() > LONGEST_TEXT) {
      text.replace(0, text.length(), Sha256.of(text.toString().getBytes(UTF_8)));
    }
  }

  private void addName(Object name) {
    add(SNIPPET.matcher(name.toString()).replaceAll(""));
  }

  /** Numbers things in the order in which they are met, and tells whether this one is new. */
  private <T> boolean addNumber(Map<T, Integer> met, T thing, int most) {
    Integer number = met.putIfAbsent(thing, met.size());
    add(number == null ? "new" : number);
    if (met.size() > most) {
      throw new UnknowableCode("it is too large to compare");
    }
    return number == null;
  }

  @SuppressWarnings(
      "IdentityHashMapUsage") // Objects are numbered by identity, members by equality.
  private void addValue(@Nullable Object value) {
    if (value == null) {
      add("null");
    } else if (value instanceof Class<?> type) {
      addType(type);
    } else if (isSpelledOut(value)) {
      add(value.getClass().getSimpleName());
      add(value);
    } else if (value instanceof PrintStream || value instanceof Writer || value instanceof Logger) {
      add("a log");
    } else if (value instanceof Setting<?> setting) {
      add(setting.name());
    } else if (addNumber(objects, value, MOST_OBJECTS)) {
      addObject(value);
    }
  }

  private static boolean isSpelledOut(Object value) {
    return Origins.isOfJdk(value.getClass())
        && Stream.of(
                Number.class,
                Boolean.class,
                Character.class,
                CharSequence.class,
                Path.class,
                File.class,
                Locale.class)
            .anyMatch(type -> type.isInstance(value));
  }

  private void addObject(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Content own) {
      add(own.content());
    } else if (value instanceof Graph graph) {
      addGraph(graph);
    } else if (type.isArray()) {
      addName(type.getName());
      add(Array.getLength(value));
      for (int i = 0; i < Array.getLength(value); i++) {
        if (type.getComponentType().isPrimitive()) {
          add(Array.get(value, i));
        } else {
          addValue(Array.get(value, i));
        }
      }
    } else if (Origins.isOfJdk(type) && value instanceof Map<?, ?> map) {
      addValue(map instanceof SortedMap<?, ?> sorted ? sorted.comparator() : type);
      addAll(
          map.entrySet(),
          Map.Entry::getKey,
          !isHashed(type),
          entry -> Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (Origins.isOfJdk(type)
        && value instanceof Collection<?> items
        && !(value instanceof PriorityQueue)) {
      addValue(items instanceof SortedSet<?> sorted ? sorted.comparator() : type);
      addAll(items, item -> item, !isHashed(type), Collections::singletonList);
    } else {
      Origins.requireSelfContained(type);
      addType(type);
      addFields(value);
    }
  }

  /** Tells whether a collection's order may differ from one start of Java to the next. */
  private static boolean isHashed(Class<?> type) {
    return type.getName()
        .matches(
            "java\\.util\\.(concurrent\\.Concurrent|Identity)?Hash(Map|Set).*|java\\.util\\.ImmutableCollections\\$(Map|Set).*");
  }

  private <T> void addAll(
      Collection<T> items,
      Function<T, @Nullable Object> key,
      boolean ordered,
      Function<T, List<?>> parts) {
    Stream<T> inOrder =
        ordered
            ? items.stream()
            : items.stream()
                .map(item -> new AbstractMap.SimpleEntry<>(of(key.apply(item)), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
    add(items.size());
    inOrder.forEachOrdered(item -> parts.apply(item).forEach(this::addValue));
  }

  /** A graph's fields include caches, which depend on what has run on it. */
  private void addGraph(Graph graph) {
    add(graph.checksum());
    add(graph.title());
    add(graph.parameters());
    for (int v = 0; v < graph.vertexCount(); v++) {
      add(graph.attributes(v));
      add(graph.label(v));
      add(graph.place(v).map(Arrays::toString).orElse(""));
    }
  }

  @SuppressWarnings("EnumOrdinal") // A rule may use it.
  private void addFields(Object value) {
    if (value instanceof Enum<?> constant) {
      add(constant.name());
      add(constant.ordinal());
    }
    if (value instanceof TunableSolver tunable) {
      // Its function makes the solvers for other values, and has no say in this one's runs.
      addValue(tunable.made());
      return;
    }
    for (Class<?> type = value.getClass();
        type != null && !type.equals(Enum.class);
        type = type.getSuperclass()) {
      Field[] fields = type.getDeclaredFields();
      Arrays.sort(fields, Comparator.comparing(Field::getName));
      for (Field field : fields) {
        if (!Modifier.isStatic(field.getModifiers())) {
          // A lambda's fields, and those that a local class captures, have made-up names.
          add(field.isSynthetic() || type.isHidden() ? "" : field.getName());
          addValue(Lambdas.read(field, value));
        }
      }
    }
  }

  /** Adds all that an object of this class can do. */
  private void addType(Class<?> type) {
    if (!addNumber(members, List.of(type), MOST_METHODS)) {
      return;
    }
    if (type.isHidden()) {
      Lambdas.calls(type).forEach(call -> addMember(type, call));
    } else {
      addName(type.getName());
      if (Origins.isUsers(type)) {
        for (String method : Bytecode.of(type).instanceMethods) {
          addName(method);
          addMethod(type, method);
        }
      }
    }
    if (Origins.isUsers(type)) {
      parentsOf(type).forEach(this::addType);
    }
  }

  private void addMember(Class<?> user, Member member) {
    if (isKernelsOwn(member)) {
      return;
    }
    Origins.requireSelfContained(member);
    addName(member.owner());
    addName(member.descriptor());
    Class<?> owner = load(member.owner(), user);
    if (!Origins.isUsers(owner)) {
      add(member.name());
      return;
    }
    // The compiler numbers lambdas through their class.
    add(member.name().startsWith("lambda$") ? "lambda" : member.name());
    if (member.name().equals("<init>")) {
      addType(owner);
    }
    for (Class<?> type : ancestry(owner).filter(Origins::isUsers).toList()) {
      if (member.isMethod()
          ? addMethod(type, member.name() + member.descriptor())
          : addVariable(type, member.name())) {
        return;
      }
    }
  }

  /** The kernel adds fields to a cell's classes, which say what has since replaced their parts. */
  private static boolean isKernelsOwn(Member member) {
    return member.owner().startsWith("REPL/")
        && member.name().matches("\\$outdated|\\$.+\\$\\p{XDigit}{8}");
  }

  /**
   * A stored lambda may name an earlier method of a notebook, in whose place the present one runs.
   */
  private static Class<?> presentOwner(Class<?> type, String method) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(declared -> method.equals(declared.getName() + Type.getMethodDescriptor(declared)))
        .<Class<?>>map(declared -> Redefined.present(declared).getDeclaringClass())
        .findFirst()
        .orElse(type);
  }

  /** Adds a method's instructions, and tells whether this class declares it. */
  private boolean addMethod(Class<?> named, String method) {
    Class<?> type = named.getName().startsWith("REPL.") ? presentOwner(named, method) : named;
    List<Object> parts = Bytecode.of(type).methods.get(method);
    if (parts != null && addNumber(members, List.of(type, method), MOST_METHODS)) {
      add(parts.size());
      for (Object part : parts) {
        if (part instanceof Member member) {
          addMember(type, member);
        } else {
          addName(part);
        }
      }
    }
    return parts != null;
  }

  /**
   * Adds the value of a static field, as a notebook's variables are, if this class has the field.
   */
  private boolean addVariable(Class<?> type, String name) {
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(name)) {
        if (Modifier.isStatic(field.getModifiers())
            && addNumber(members, List.of(field), MOST_METHODS)) {
          addValue(Lambdas.read(field, null));
        }
        return true;
      }
    }
    return false;
  }

  private static Stream<Class<?>> parentsOf(Class<?> type) {
    return Stream.concat(
        Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
  }

  private static Stream<Class<?>> ancestry(Class<?> type) {
    return Stream.concat(Stream.of(type), parentsOf(type).flatMap(CodeDigest::ancestry));
  }

  private static Class<?> load(String name, Class<?> user) {
    try {
      return Class.forName(name.replace('/', '.'), false, user.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw new UnknowableCode("it needs the missing class " + name);
    }
  }
}
