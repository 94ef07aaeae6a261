package org.hpbench.param;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How names are matched, and what is said when one is not found. */
public final class Names {
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 12;
  private static final Pattern SEPARATORS = Pattern.compile("[\\h_\u2010-\u2015\u2212]+");
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private Names() {}

  /** Lower case, with a hyphen for spaces, underscores and typeset dashes. */
  public static String normal(String name) {
    return SEPARATORS.matcher(trim(name).toLowerCase(Locale.ROOT)).replaceAll("-");
  }

  /** A user's text in quotes, cut short and without control characters, for a message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + CONTROLS.matcher(shown).replaceAll("?") + "'";
  }

  /** The fault "unknown {@code what}", with a valid name that is near and, if few, all of them. */
  public static BadInputException unknown(String what, String given, Collection<String> valid) {
    String message = "unknown " + what + " " + quote(given);
    if (valid.isEmpty()) {
      return new BadInputException(message + "; there are none");
    }
    String suggestion = suggestion(given, valid);
    boolean listed =
        suggestion.isEmpty()
            ? valid.size() <= 2 * LONGEST_LIST
            : valid.size() > 1 && valid.size() <= LONGEST_LIST;
    return new BadInputException(
        message + suggestion + (listed ? " (valid: " + String.join(", ", valid) + ")" : ""));
  }

  /** A name without the @ and the version that it has in keys. */
  static String bare(String keyName) {
    return keyName.split("@", 2)[0];
  }

  /** Throws if a name that was not found has a version, as in a key that was pasted. */
  public static void refuseVersioned(String given, Collection<String> keyNames) {
    if (!given.contains("@") || Catalog.isFile(given)) {
      return;
    }
    for (String current : keyNames) {
      if (current.contains("@") && bare(current).equals(bare(normal(given)))) {
        throw new BadInputException(
            "the plug-in has changed since %s was made, and now has '%s'; write '%s' to take it as it is"
                .formatted(quote(given), current, bare(current)));
      }
    }
    throw new BadInputException(
        quote(given) + " is from a plug-in that is not loaded; give its jar with --plugin");
  }

  /**
   * A clause that names what may have been meant: a name that begins or ends with the given one, or
   * that differs from it in under half of its letters. Empty if there is none.
   */
  public static String suggestion(String given, Collection<String> valid) {
    String wanted = normal(given.substring(0, Math.min(given.length(), LONGEST_QUOTE)));
    ToIntFunction<String> distance =
        name -> LevenshteinDistance.getDefaultInstance().apply(wanted, normal(name));
    return valid.stream()
        .filter(
            name ->
                normal(name).startsWith(wanted)
                    || normal(name).endsWith(wanted)
                    || 2 * distance.applyAsInt(name) < Math.max(wanted.length(), name.length()))
        .min(
            Comparator.comparing((String name) -> !normal(name).startsWith(wanted))
                .thenComparingInt(distance))
        .map(name -> "; the nearest is '" + name + "'")
        .orElse("");
  }

  /** {@link String#strip} keeps the no-break spaces that text pasted from a web page brings. */
  static String trim(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }
}
