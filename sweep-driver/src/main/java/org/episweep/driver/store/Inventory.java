package org.episweep.driver.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.episweep.driver.CampaignException;
import org.episweep.driver.Reporter;
import org.episweep.kernel.model.Model;

/**
 * What a look through a campaign's files found.
 *
 * @param rejected the reason why each file that is not in the ledger was left out
 */
public record Inventory(Ledger ledger, Map<String, String> rejected) {
  static final String REALIZATIONS = "realizations";
  static final String SET_ASIDE = "set-aside";

  /** Reads the footers alone, which finds truncated files but not every corrupt one. */
  public static Inventory quick(Directory directory, Model model) {
    return take(directory, model, paths -> Set.of());
  }

  /**
   * Reads the footers of the files that pass a check.
   *
   * @param findCorrupt picks the paths whose {@link Checksums} fail, perhaps on a cluster
   */
  public static Inventory take(
      Directory directory, Model model, Function<List<String>, Set<String>> findCorrupt) {
    List<Directory.Item> items = new ArrayList<>();
    collect(directory, REALIZATIONS, items);
    Set<String> corrupt = findCorrupt.apply(items.stream().map(Directory.Item::path).toList());
    Map<String, String> rejected = new ConcurrentSkipListMap<>();
    corrupt.forEach(
        path -> rejected.put(path, "it is truncated or corrupt: its checksum is wrong"));
    Footers footers = new Footers(model);
    List<StoredFile> files =
        SlowCalls.<Directory.Item, Optional<StoredFile>>map(
                items.stream().filter(item -> !corrupt.contains(item.path())).toList(),
                item -> {
                  try {
                    return Optional.of(footers.read(directory, item));
                  } catch (DamagedFileException e) {
                    rejected.put(item.path(), Objects.toString(e.getMessage()));
                    return Optional.empty();
                  }
                })
            .stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingLong(file -> file.batches().get(0).from()))
            .toList();
    Ledger ledger = new Ledger();
    for (StoredFile file : files) {
      if (!ledger.admit(file)) {
        rejected.put(file.path(), "it repeats realizations of another file");
      }
    }
    return new Inventory(ledger, Collections.unmodifiableMap(rejected));
  }

  /** Names the rejected files, and leaves them where they are. */
  public void warn(Directory directory, Reporter reporter) {
    rejected.forEach(
        (path, reason) ->
            reporter.note(
                "warning: %s is left out, because %s; 'run' repairs this"
                    .formatted(directory.label(path), reason)));
  }

  /** Moves the rejected files to where no reader of the campaign's Parquet will pick them up. */
  public void setAside(Directory directory, Reporter reporter) {
    rejected.forEach(
        (path, reason) -> {
          String target = SET_ASIDE + "/" + path.replace('/', '_') + ".bad";
          String outcome = "moved to " + SET_ASIDE + "/";
          try {
            directory.move(path, target);
          } catch (CampaignException readOnly) {
            outcome = "left out";
          }
          reporter.note(
              "warning: %s was %s, because %s".formatted(directory.label(path), outcome, reason));
        });
  }

  private static void collect(Directory directory, String folder, List<Directory.Item> found) {
    for (Directory.Item item : directory.list(folder)) {
      if (item.folder()) {
        collect(directory, item.path(), found);
      } else if (item.name().endsWith(Checksums.ENDING) && !item.name().startsWith(".")) {
        found.add(item);
      }
    }
  }
}
