package org.hpbench.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hpbench.run.Table;

/**
 * Says which files make up the tables. The one of the highest generation counts.
 *
 * @param epoch incoming files of this or an earlier epoch are void: they are in the tables, or came
 *     from tasks that outlived their job
 * @param live the tables' files, each in its table's folder or still staged
 * @param dead the tables' files of the generation before that are not live any more
 */
record Manifest(long generation, long epoch, List<String> live, List<String> dead) {
  private static final String END = "end";
  private static final Pattern HEAD = Pattern.compile("epoch \\d{1,10}");
  private static final Pattern LINE = Pattern.compile("(live|dead) " + Layout.TABLE_FILE);

  static Manifest latest(Folder folder) {
    long generation = latestGeneration(folder);
    if (generation == 0) {
      return new Manifest(0, 0, List.of(), List.of());
    }
    String file = Layout.manifest(generation);
    List<String> lines = folder.readText(file).lines().toList();
    if (lines.size() < 2
        || !HEAD.matcher(lines.get(0)).matches()
        || !lines.subList(1, lines.size() - 1).stream().allMatch(LINE.asMatchPredicate())
        || !lines.get(lines.size() - 1).equals(END)) {
      throw StoreException.damage(folder.show(file) + " is damaged");
    }
    long epoch = Long.parseLong(values(lines, "epoch ").get(0));
    return new Manifest(generation, epoch, values(lines, "live "), values(lines, "dead "));
  }

  static long latestGeneration(Folder folder) {
    return generations(folder).stream().max(Long::compare).orElse(0L);
  }

  static List<Long> generations(Folder folder) {
    return folder.list(Layout.MANIFESTS).stream()
        .filter(name -> name.matches("\\d{10}"))
        .map(Long::valueOf)
        .toList();
  }

  private static List<String> values(List<String> lines, String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  String text() {
    StringBuilder text = new StringBuilder("epoch " + epoch + "\n");
    live.forEach(file -> text.append("live ").append(file).append('\n'));
    dead.forEach(file -> text.append("dead ").append(file).append('\n'));
    return text + END + "\n";
  }

  List<String> live(Table<?> table) {
    return live.stream().filter(file -> Layout.belongs(file, table)).toList();
  }

  Manifest next(long nextEpoch, List<String> removed, List<String> added) {
    List<String> files = new ArrayList<>(live);
    files.removeAll(new HashSet<>(removed));
    files.addAll(added);
    return new Manifest(generation + 1, nextEpoch, files, removed);
  }

  /**
   * Where each live file is now.
   *
   * @throws StoreException if one is missing, or the tables' folders hold one that is unknown
   */
  Map<String, String> locate(Folder folder) {
    // In the order in which files move, so that one which moves meanwhile is not missed.
    Set<String> staged = new HashSet<>(folder.files(Layout.STAGING));
    Set<String> present = new HashSet<>(tableFiles(folder));
    Map<String, String> places = new HashMap<>();
    for (String file : live) {
      String place = present.remove(file) ? file : Layout.staged(file);
      if (!place.equals(file) && !staged.contains(place)) {
        throw StoreException.damage(folder.show(file) + " is missing");
      }
      places.put(file, place);
    }
    dead.forEach(present::remove);
    if (!present.isEmpty()) {
      throw StoreException.damage(
          "%s is not listed in %s"
              .formatted(folder.show(present.iterator().next()), folder.show(Layout.MANIFESTS)));
    }
    return places;
  }

  /** What other readers take for the tables. */
  static List<String> tableFiles(Folder folder) {
    return Store.TABLES.stream()
        .flatMap(table -> folder.files(table.name()).stream())
        .filter(file -> file.matches("\\w+/[^._].*\\.parquet"))
        .toList();
  }
}
