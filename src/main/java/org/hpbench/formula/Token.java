package org.hpbench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hpbench.param.Names;
import org.hpbench.param.Numbers;

/** A number, a name or a symbol, in its one spelling. The last token of a formula is empty. */
record Token(String text, int offset) {
  private static final int LONGEST_FORMULA = 10_000;
  private static final Pattern NEXT =
      Pattern.compile(
          "(?<space>[\\h\\v]+)|(?<number>(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+\u2212]?\\d+)?)"
              + "|\\p{L}[\\p{L}\\d_]*|\\*\\*|<=|>=|[-+*/^(),<>\u2212\u2013\u00d7\u00b7\u2264\u2265]");
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "**", "^", "\u2212", "-", "\u2013", "-", "\u00d7", "*", "\u00b7", "*", "\u2264", "<=",
          "\u2265", ">=", "\u03c0", "pi", "\u03b8", "theta");

  static List<Token> split(String formula) {
    if (formula.length() > LONGEST_FORMULA) {
      throw new FormulaException(
          LONGEST_FORMULA, "longer than the limit of " + LONGEST_FORMULA + " characters");
    }
    List<Token> tokens = new ArrayList<>();
    Matcher next = NEXT.matcher(formula);
    for (int at = 0; at < formula.length(); at = next.end()) {
      if (!next.region(at, formula.length()).lookingAt()) {
        String character = Character.toString(formula.codePointAt(at));
        throw new FormulaException(
            at, "the character " + Names.quote(character) + " has no meaning");
      }
      String text = next.group().toLowerCase(Locale.ROOT);
      if (next.group("number") != null) {
        tokens.add(new Token(number(text, at), at));
      } else if (next.group("space") == null) {
        tokens.add(new Token(SPELLINGS.getOrDefault(text, text), at));
      }
    }
    tokens.add(new Token("", formula.length()));
    return tokens;
  }

  private static String number(String text, int offset) {
    return Numbers.real(text)
        .filter(Double::isFinite)
        .map(Numbers::spell)
        .orElseThrow(() -> new FormulaException(offset, Names.quote(text) + " is out of range"));
  }

  boolean isNumber() {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  boolean isName() {
    return !text.isEmpty() && Character.isLetter(text.codePointAt(0));
  }
}
