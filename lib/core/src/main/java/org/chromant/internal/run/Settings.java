package org.chromant.internal.run;

import static org.chromant.internal.run.Setting.DIAGNOSTICS;
import static org.chromant.internal.run.Setting.ITERATIONS;
import static org.chromant.internal.run.Setting.SEED;
import static org.chromant.internal.run.Setting.STAGNATION;
import static org.chromant.internal.run.Setting.TARGET;
import static org.chromant.internal.run.Setting.THREADS;
import static org.chromant.internal.run.Setting.TIME;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.chromant.Progress;
import org.jspecify.annotations.Nullable;

/** A solver's immutable name, listener and setting values. */
public final class Settings {
  private static final List<Setting<?>> BUDGETS = List.of(ITERATIONS, TIME, STAGNATION);

  private final String origin;
  private final String name;
  private final Map<Setting<?>, @Nullable Object> values;
  private final boolean budgetIsDefault;
  private final @Nullable Consumer<Progress> listener;

  private Settings(
      String origin,
      String name,
      Map<Setting<?>, @Nullable Object> values,
      boolean budgetIsDefault,
      @Nullable Consumer<Progress> listener) {
    this.origin = origin;
    this.name = name;
    this.values = values;
    this.budgetIsDefault = budgetIsDefault;
    this.listener = listener;
  }

  /** Returns the settings that every solver has, with no budget. */
  public static Settings named(String name) {
    Map<Setting<?>, @Nullable Object> values = new LinkedHashMap<>();
    for (Setting<?> setting :
        List.of(SEED, ITERATIONS, TIME, STAGNATION, TARGET, THREADS, Start.SETTING)) {
      values.put(setting, null);
    }
    return new Settings(name, name, values, true, null).define(SEED, 1).define(DIAGNOSTICS, true);
  }

  /** Adds a setting, or gives one its default. */
  public Settings define(Setting<?> setting, Object value) {
    Map<Setting<?>, @Nullable Object> changed = new LinkedHashMap<>(values);
    changed.put(setting, setting.reader().apply(value));
    return new Settings(origin, name, changed, budgetIsDefault, listener);
  }

  /** Adds a setting that has no value, and so is not described, until a user gives it one. */
  public Settings allow(Setting<?> setting) {
    Map<Setting<?>, @Nullable Object> changed = new LinkedHashMap<>(values);
    changed.put(setting, null);
    return new Settings(origin, name, changed, budgetIsDefault, listener);
  }

  /** Applies a user's choice. The first budget that a user sets replaces the default one. */
  public Settings with(String settingName, Object value) {
    Setting<?> setting = find(settingName);
    if (budgetIsDefault && BUDGETS.contains(setting)) {
      Map<Setting<?>, @Nullable Object> cleared = new LinkedHashMap<>(values);
      BUDGETS.forEach(budget -> cleared.put(budget, null));
      return new Settings(origin, name, cleared, false, listener).define(setting, value);
    }
    return define(setting, value);
  }

  public boolean has(String settingName) {
    return values.keySet().stream().anyMatch(setting -> setting.name().equals(settingName));
  }

  private Setting<?> find(String settingName) {
    for (Setting<?> setting : values.keySet()) {
      if (setting.name().equals(settingName)) {
        return setting;
      }
    }
    List<String> known = values.keySet().stream().map(Setting::name).sorted().toList();
    throw new IllegalArgumentException(
        name + " has no setting '" + settingName + "'; it has " + String.join(", ", known));
  }

  public Settings withName(String newName) {
    if (newName.isBlank()) {
      throw new IllegalArgumentException("a solver's name must not be blank");
    }
    return new Settings(origin, newName, values, budgetIsDefault, listener);
  }

  public Settings withListener(Consumer<Progress> newListener) {
    return new Settings(origin, name, values, budgetIsDefault, Objects.requireNonNull(newListener));
  }

  /** Returns the algorithm's own name, which {@link #withName} leaves alone. */
  public String origin() {
    return origin;
  }

  public String name() {
    return name;
  }

  Optional<Consumer<Progress>> listener() {
    return Optional.ofNullable(listener);
  }

  @SuppressWarnings("unchecked") // Only a setting's own reader makes its value.
  public <T> Optional<T> optional(Setting<T> setting) {
    return Optional.ofNullable((T) values.get(setting));
  }

  public <T> T get(Setting<T> setting) {
    return optional(setting).orElseThrow();
  }

  /** Returns, as text, the settings that decide the coloring. */
  public Map<String, String> describe() {
    Map<String, String> text = new LinkedHashMap<>();
    for (Setting<?> setting : values.keySet()) {
      if (!setting.equals(THREADS) && !setting.equals(DIAGNOSTICS)) {
        write(setting).ifPresent(value -> text.put(setting.name(), value));
      }
    }
    return Collections.unmodifiableMap(text);
  }

  private <T> Optional<String> write(Setting<T> setting) {
    return optional(setting).map(setting.writer());
  }
}
