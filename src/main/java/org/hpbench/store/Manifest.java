package org.hpbench.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hpbench.run.Table;

/**
 * Says which files make up the tables. Publishing a manifest is the one step that commits a change;
 * {@link #apply} then tidies the folders to match, and can be repeated after a kill at any point.
 *
 * @param live the tables' files, each in its table's folder or still staged
 * @param dead files whose rows are now in live files or were superseded
 */
record Manifest(long generation, List<String> live, List<String> dead) {
  private static final Pattern LINE =
      Pattern.compile("(live|dead) ([a-z_]+|" + Layout.INCOMING + ")/[-.\\w]+\\.parquet");
  private static final String END = "end";

  static Manifest latest(Folder folder) {
    List<String> names = names(folder);
    if (names.isEmpty()) {
      return new Manifest(0, List.of(), List.of());
    }
    String name = names.get(names.size() - 1);
    String file = Layout.MANIFESTS + "/" + name;
    List<String> lines = new ArrayList<>(folder.readText(file).lines().toList());
    if (!lines.remove(END) || !lines.stream().allMatch(LINE.asMatchPredicate())) {
      throw new StoreException(folder.show(file) + " is damaged");
    }
    return new Manifest(Long.parseLong(name), files(lines, "live "), files(lines, "dead "));
  }

  static long latestGeneration(Folder folder) {
    return names(folder).stream().mapToLong(Long::parseLong).max().orElse(0);
  }

  private static List<String> names(Folder folder) {
    return folder.list(Layout.MANIFESTS).stream().filter(name -> name.matches("\\d{10}")).toList();
  }

  private static List<String> files(List<String> lines, String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  List<String> live(Table<?> table) {
    return live.stream().filter(file -> file.startsWith(table.name() + "/")).toList();
  }

  /** Commits the staged files {@code added} in place of {@code removed}. */
  void replace(Folder folder, List<String> removed, List<String> added) {
    if (latestGeneration(folder) != generation) {
      throw new StoreException(
          folder.show("") + " was changed by another job; run the same command again");
    }
    List<String> files = new ArrayList<>(live);
    files.removeAll(new HashSet<>(removed));
    files.addAll(added);
    Manifest next = new Manifest(generation + 1, files, removed);
    StringBuilder text = new StringBuilder();
    files.forEach(file -> text.append("live ").append(file).append('\n'));
    removed.forEach(file -> text.append("dead ").append(file).append('\n'));
    folder.publishText(Layout.MANIFESTS + "/" + Layout.serial(next.generation), text + END + "\n");
    next.apply(folder);
  }

  /** Old files go before new ones come, so that a reader of the folders never sees a row twice. */
  void apply(Folder folder) {
    List<String> waiting = live.stream().filter(file -> !folder.exists(file)).toList();
    for (String file : waiting) {
      if (!folder.exists(Layout.staged(file))) {
        throw new StoreException(folder.show(file) + " is missing");
      }
    }
    Concurrently.forEach(remaining(folder, dead), folder::delete);
    Concurrently.forEach(waiting, file -> folder.rename(Layout.staged(file), file));
    for (String name : names(folder)) {
      if (Long.parseLong(name) < generation) {
        folder.delete(Layout.MANIFESTS + "/" + name);
      }
    }
    folder.list(Layout.STAGING).forEach(name -> folder.delete(Layout.STAGING + "/" + name));
  }

  /**
   * Every later job applies this manifest again, and must not pay for each file that is long gone.
   */
  private static List<String> remaining(Folder folder, List<String> files) {
    Set<String> present = new HashSet<>();
    files.stream()
        .map(file -> file.substring(0, file.lastIndexOf('/')))
        .distinct()
        .forEach(parent -> folder.list(parent).forEach(name -> present.add(parent + "/" + name)));
    return files.stream().filter(present::contains).toList();
  }
}
