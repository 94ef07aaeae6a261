package org.hpbench.param;

import java.util.HashMap;
import java.util.Map;

/** The parameter values of one setting, defaults included. */
public final class Values {
  private final Map<String, Object> byName;

  Values(Map<String, Object> byName) {
    this.byName = byName;
  }

  /** Looks up by name, so a parameter also finds the value of its copy with another default. */
  @SuppressWarnings("unchecked")
  public <T> T get(Param<T> param) {
    Object value = byName.get(param.name());
    if (value == null) {
      throw new IllegalStateException(
          param.name() + " has no value here; these do: " + byName.keySet());
    }
    return (T) value;
  }

  /** These values with one changed. */
  public <T> Values with(Param<T> param, T value) {
    Map<String, Object> changed = new HashMap<>(byName);
    changed.put(param.name(), value);
    return new Values(changed);
  }

  /** False for a parameter that the definition lacks, or that does not apply to this setting. */
  public boolean has(Param<?> param) {
    return byName.containsKey(param.name());
  }
}
