package org.hpbench.run;

/**
 * Reads canonical keys, {@code name:key=value,key=value}, without parsing them: {@link Revision} is
 * asked about millions, and about problems and strategies that are not loaded.
 */
final class Keys {
  private Keys() {}

  /** Whether a key is that of this built-in name. A plug-in's name is followed by its version. */
  static boolean isNamed(String key, String name) {
    return key.startsWith(name)
        && (key.length() == name.length() || key.charAt(name.length()) == ':');
  }

  static boolean isAnyOf(String key, String[] names) {
    for (String name : names) {
      if (isNamed(key, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a parameter starts with this text. A key lists none that has its default. */
  static boolean has(String key, String start) {
    return find(key, start) >= 0;
  }

  /** Whether a key has exactly this {@code parameter=value}. */
  static boolean sets(String key, String assignment) {
    int at = find(key, assignment);
    int end = at + assignment.length();
    return at >= 0 && (end == key.length() || key.charAt(end) == ',');
  }

  private static int find(String key, String start) {
    int at = key.indexOf(start, 1);
    while (at > 0 && key.charAt(at - 1) != ':' && key.charAt(at - 1) != ',') {
      at = key.indexOf(start, at + 1);
    }
    return at;
  }
}
