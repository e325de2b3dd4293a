package org.episweep.analysis.table.read;

import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.episweep.driver.text.TextFiles;

/**
 * A table in a text, JSON, Parquet or NumPy file. Its rows are read one at a time, and never all
 * held.
 */
public interface InputTable {
  int MAX_MEGABYTES = 128;

  /** Lines of text, or records. */
  int MAX_ROWS = 2_000_000;

  /**
   * Opens a file in the format that its content shows.
   *
   * @param wanted helps to tell the header from other text, and which arrays belong together
   */
  static InputTable open(String file, List<ColumnName> wanted) throws NoRowsException {
    byte[] bytes = TextFiles.bytes(file, MAX_MEGABYTES);
    if (NumpyFile.isNumpy(bytes)) {
      return NumpyTable.of(file, NumpyFile.arrays(file, bytes), wanted);
    }
    if (ParquetTable.isParquet(bytes)) {
      return JsonCells.expand(new ParquetTable(file));
    }
    Supplier<Reader> text = TextFiles.readers(bytes);
    return JsonCells.expand(
        JsonTable.isJson(file, text)
            ? new JsonTable(file, text)
            : TextTable.of(new Lines(file, text), wanted));
  }

  /** The names of the columns; none if the file has no header. */
  List<String> names();

  int width();

  /** The place to name if a column is wrong: the header, or else the first row. */
  Origin start();

  /** Some of the rows, and at least one. */
  List<Row> preview();

  /** Gives each row in turn, and tells the account of all else that the file holds. */
  void forEachRow(Consumer<Row> rows, Account account);

  /** What comments such as "# L = 16" set: each name with its first few values. */
  default Map<String, Set<String>> settings() {
    return Map.of();
  }

  /** This table with a top edge of numbers as its header, if it has such an edge. */
  default Optional<InputTable> asMatrix() {
    return Optional.empty();
  }

  /** Whether only whole numbers in it would mean that decimal commas were read as separators. */
  default boolean mayHideDecimalCommas() {
    return false;
  }
}
