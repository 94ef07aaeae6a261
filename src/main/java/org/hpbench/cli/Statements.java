package org.hpbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SQL text, cut at the semicolons that are outside quotes and comments.
 *
 * @param unfinished what follows the last of them; empty if that is only comments
 */
record Statements(List<String> finished, String unfinished) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(?<comment>--[^\\n]*+|/\\*.*?\\*/)|/\\*.*"
              + "|'(?:[^'\\\\]++|\\\\.)*+'?|\"(?:[^\"\\\\]++|\\\\.)*+\"?|`[^`]*+`?|\\S");

  static Statements of(String text) {
    List<String> finished = new ArrayList<>();
    int start = 0;
    boolean hasCode = false;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group().equals(";")) {
        if (hasCode) {
          finished.add(text.substring(start, token.start()).strip());
        }
        start = token.end();
        hasCode = false;
      } else {
        hasCode |= token.group("comment") == null;
      }
    }
    return new Statements(finished, hasCode ? text.substring(start).strip() : "");
  }

  List<String> all() {
    List<String> all = new ArrayList<>(finished);
    if (!unfinished.isEmpty()) {
      all.add(unfinished);
    }
    return all;
  }
}
