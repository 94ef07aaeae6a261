package org.hpbench.job;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.param.Param;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A YAML document as a tree of text, whose every fault names the file and the line. YAML's own
 * types are not used: the parameter that a scalar is meant for decides how it is read.
 */
final class YamlFile {
  private static final int MAX_ALIASES = 100;
  private static final int MAX_DEPTH = 20;
  private static final int MAX_NAME_LENGTH = 200;

  private final Path path;
  private final TextFile file;
  private final String text;
  private final Consumer<String> warnings;

  YamlFile(Path path, Consumer<String> warnings) {
    this.warnings = warnings;
    this.path = path;
    this.file = TextFile.read(path);
    this.text = file.text().replace('\u00a0', ' ');
  }

  Node root() {
    LoadSettings settings = LoadSettings.builder().setMaxAliasesForCollections(MAX_ALIASES).build();
    List<Node> documents = new ArrayList<>();
    try {
      checkSize(settings);
      new Compose(settings).composeAllFromString(text).forEach(documents::add);
    } catch (MarkedYamlEngineException broken) {
      throw syntaxFault(broken);
    } catch (ReaderException control) {
      int offset = Math.max(0, text.indexOf(control.getCodePoint()));
      long line = 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
      throw fault(line, "the character U+%04X is not allowed".formatted(control.getCodePoint()));
    } catch (YamlEngineException other) {
      throw fault(1, "not valid YAML: " + other.getMessage());
    }
    documents.removeIf(YamlFile::isEmpty);
    if (documents.isEmpty()) {
      throw fault(1, "the file is empty");
    }
    if (documents.size() > 1) {
      throw fault(documents.get(1), "a second YAML document starts here; a file holds only one");
    }
    return documents.get(0);
  }

  /** On the flat stream of events, because building the tree recurses. */
  private void checkSize(LoadSettings settings) {
    int depth = 0;
    int aliases = 0;
    for (Event event : new Parse(settings).parseString(text)) {
      if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
        throw fault(line(event.getStartMark()), "nested deeper than the limit of " + MAX_DEPTH);
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof AliasEvent && ++aliases > MAX_ALIASES) {
        throw fault(line(event.getStartMark()), "more aliases than the limit of " + MAX_ALIASES);
      }
    }
  }

  private BadInputException syntaxFault(MarkedYamlEngineException broken) {
    int line = line(broken.getProblemMark());
    if (text.lines().skip(line - 1).findFirst().orElse("").matches(" *-? *\t.*")) {
      return fault(line, "a tab indents this line; YAML takes only spaces");
    }
    String message = "not valid YAML: " + broken.getProblem().strip();
    if (broken.getContext() != null && broken.getContextMark().isPresent()) {
      message += " (" + broken.getContext() + " from line " + line(broken.getContextMark()) + ")";
    }
    return fault(line, message);
  }

  static boolean isEmpty(Node node) {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && scalar.getValue().matches("|~|null|Null|NULL");
  }

  String scalar(Node node, String what) {
    if (!(node instanceof ScalarNode scalar)) {
      throw fault(node, what + " must be a single value");
    }
    if (isEmpty(node)) {
      throw fault(node, what + " has no value");
    }
    if (file.doubts(scalar.getValue())) {
      String reading = what + " was read as " + Names.quote(scalar.getValue());
      warnings.accept(
          place(line(node.getStartMark()))
              + reading
              + ", in Windows-1252; if that is wrong, save the file as UTF-8");
    }
    return scalar.getValue().strip();
  }

  <T> T value(Node node, Param<T> param) {
    String value = scalar(node, param.name());
    return at(node, () -> param.parse(value));
  }

  /** The value of the field that has the parameter's name. */
  <T> T optional(Map<String, Node> fields, Param<T> param, T otherwise) {
    Node node = fields.get(param.name());
    return node == null ? otherwise : value(node, param);
  }

  /** The field "name", or else the name of the file. */
  String name(Map<String, Node> fields) {
    Node node = fields.get("name");
    if (node == null) {
      return String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=.)\\.ya?ml$", "");
    }
    String name = scalar(node, "name");
    if (name.isEmpty()
        || name.length() > MAX_NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)) {
      throw fault(node, "name must be one line of 1 to " + MAX_NAME_LENGTH + " characters");
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  Node required(Node parent, Map<String, Node> fields, String key) {
    Node node = fields.get(key);
    if (node == null) {
      throw fault(parent, "the key '" + key + "' is missing");
    }
    return node;
  }

  /** The items of a list, which must have some; anything else is a list of itself. */
  List<Node> list(Node node, String what) {
    List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of(node);
    if (items.isEmpty() || isEmpty(node)) {
      throw fault(node, what + " is empty");
    }
    boolean spaced = false;
    for (int i = 1; i < items.size(); i++) {
      spaced |= !touch(items.get(i - 1), items.get(i));
    }
    for (int i = 1; i < items.size(); i++) {
      refuseSplitNumber(items.get(i - 1), items.get(i), spaced);
    }
    return items;
  }

  /** The pairs of a mapping, by the normal spelling of their keys. */
  Map<String, NodeTuple> mapping(Node node, String what) {
    if (!(node instanceof MappingNode mapping)) {
      throw fault(node, what + " must have the form 'key: value', with a space after the colon");
    }
    Map<String, NodeTuple> pairs = new LinkedHashMap<>();
    Node previous = node;
    for (NodeTuple pair : mapping.getValue()) {
      refuseSplitNumber(previous, pair.getKeyNode(), true);
      previous = pair.getValueNode();
      String key = scalar(pair.getKeyNode(), "a key");
      NodeTuple first = pairs.putIfAbsent(Names.normal(key), pair);
      if (first != null) {
        int line = line(first.getKeyNode().getStartMark());
        throw fault(pair.getKeyNode(), Names.quote(key) + " is given twice, first on line " + line);
      }
    }
    return pairs;
  }

  /** The values of a mapping whose keys must be among {@code valid}. */
  Map<String, Node> fields(Node node, String what, Collection<String> valid) {
    Map<String, Node> fields = new LinkedHashMap<>();
    mapping(node, what)
        .forEach(
            (key, pair) -> {
              if (!valid.contains(key)) {
                String given = scalar(pair.getKeyNode(), "a key");
                throw fault(pair.getKeyNode(), Names.unknown("key", given, valid));
              }
              fields.put(key, pair.getValueNode());
            });
    return fields;
  }

  /**
   * YAML reads {@code [0,5]} as two numbers, though its author may have meant a half. A list typed
   * without any spaces, as {@code [1,2,3]}, passes unless its digits suggest one number.
   */
  private void refuseSplitNumber(Node first, Node second, boolean otherCommasAreSpaced) {
    if (first instanceof ScalarNode left
        && second instanceof ScalarNode right
        && left.isPlain()
        && right.isPlain()
        && touch(left, right)) {
      String both = left.getValue() + "," + right.getValue();
      if (both.matches("[-+]?\\d+,\\d+([eEdD][-+]?\\d+)?")
          && (otherCommasAreSpaced || both.matches("[-+]?0,.*|.*,0\\d.*|.*[eEdD].*"))) {
        throw fault(
            left,
            Names.quote(both)
                + " is ambiguous; write one number with a decimal point and no comma,"
                + " or two with a space after the comma");
      }
    }
  }

  private static boolean touch(Node left, Node right) {
    return left.getEndMark().orElseThrow().getIndex() + 1
        == right.getStartMark().orElseThrow().getIndex();
  }

  /** Runs {@code action}, and puts the place of {@code node} before any bad input that it finds. */
  <T> T at(Node node, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException fault) {
      throw fault(node, fault);
    }
  }

  void check(Node node, Runnable action) {
    try {
      action.run();
    } catch (BadInputException fault) {
      throw fault(node, fault);
    }
  }

  BadInputException fault(Node node, String message) {
    return fault(line(node.getStartMark()), message);
  }

  /** Names the column too, where the scalar stands on one line as it is. */
  BadInputException fault(Node node, int offset, String message) {
    Mark start = node.getStartMark().orElseThrow();
    int length = node.getEndMark().orElseThrow().getIndex() - start.getIndex();
    String value = ((ScalarNode) node).getValue();
    int quote = ((ScalarNode) node).isPlain() ? 0 : 1;
    if (length != value.length() + 2 * quote || line(node.getEndMark()) != start.getLine() + 1) {
      return fault(node, message);
    }
    int column = start.getColumn() + quote + value.indexOf(value.strip()) + offset + 1;
    return new BadInputException(
        path + ":" + (start.getLine() + 1) + ":" + column + ": " + message);
  }

  private BadInputException fault(Node node, BadInputException cause) {
    return fault(node, String.valueOf(cause.getMessage()));
  }

  private BadInputException fault(long line, String message) {
    return new BadInputException(place(line) + message);
  }

  private String place(long line) {
    return path + ":" + line + ": ";
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
