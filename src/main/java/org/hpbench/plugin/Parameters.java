package org.hpbench.plugin;

import java.util.List;
import java.util.regex.Pattern;
import org.hpbench.api.Parameter;
import org.hpbench.api.Settings;
import org.hpbench.param.Names;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;

/** The parameters that a plug-in has registered with one factory. */
final class Parameters {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final int LONGEST_NAME = 60;

  private final List<Parameter<?>> given;
  private final List<Param<?>> params;

  /** The prefix goes before each name. */
  Parameters(String prefix, Parameter<?>... parameters) {
    given = List.of(parameters);
    params = given.stream().<Param<?>>map(own -> param(prefix + word(own.name()), own)).toList();
  }

  /** Any other spelling could break a key apart, or differ from its normal form. */
  static String word(String name) {
    if (name == null || name.length() > LONGEST_NAME || !NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          Names.quote(String.valueOf(name))
              + " is no valid name; use up to 60 lower-case letters, digits and hyphens between"
              + " them, with a letter first");
    }
    return name;
  }

  private static Param<?> param(String name, Parameter<?> parameter) {
    List<?> values = parameter.values();
    String doc = String.valueOf(parameter.doc());
    Object byDefault = parameter.byDefault();
    if (byDefault instanceof Double real) {
      return Param.real(name, real, range((Double) values.get(0), (Double) values.get(1)), doc);
    }
    if (byDefault instanceof Integer whole) {
      return Param.integer(name, whole, (Integer) values.get(0), (Integer) values.get(1), doc);
    }
    if (byDefault instanceof Boolean flag) {
      return Param.flag(name, flag, doc);
    }
    List<String> options = values.stream().map(option -> word((String) option)).toList();
    return Param.choice(name, word((String) byDefault), options, doc);
  }

  private static Range range(double min, double max) {
    return Range.closed(Double.isFinite(max) ? Math.max(min, -Double.MAX_VALUE) : min, max);
  }

  List<Param<?>> params() {
    return params;
  }

  Settings settings(Values values) {
    return new Settings() {
      @Override
      @SuppressWarnings("unchecked") // The default's class has been compared.
      public <T> T get(Parameter<T> parameter) {
        for (int k = 0; k < given.size(); k++) {
          Parameter<?> own = given.get(k);
          if (own.name().equals(parameter.name())
              && own.byDefault().equals(parameter.byDefault())) {
            return (T) values.get(params.get(k));
          }
        }
        throw new IllegalArgumentException(
            "the parameter " + parameter.name() + " was not registered with this factory");
      }
    };
  }
}
