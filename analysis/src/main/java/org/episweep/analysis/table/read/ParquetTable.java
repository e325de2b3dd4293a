package org.episweep.analysis.table.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.episweep.driver.BadInputException;
import org.episweep.driver.text.Names;

/** The columns of a Parquet file that have one value in each row. Dots join nested names. */
final class ParquetTable implements InputTable {
  /** A small file can stand for a huge table. */
  private static final long MAX_CELLS = 100_000_000;

  private static final int PREVIEW_ROWS = 200;
  private static final Set<String> CODECS = Set.of("UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD");

  private final String file;
  private final List<Row> preview = new ArrayList<>();
  private List<ColumnDescriptor> columns = List.of();

  ParquetTable(String file) {
    this.file = file;
    read(PREVIEW_ROWS, preview::add);
    if (preview.isEmpty() || columns.isEmpty()) {
      throw start().error("there is no row of single values in this file");
    }
  }

  static boolean isParquet(byte[] bytes) {
    return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.US_ASCII)
        .equals("PAR1");
  }

  @Override
  public List<String> names() {
    return columns.stream().map(column -> String.join(".", column.getPath())).toList();
  }

  @Override
  public int width() {
    return columns.size();
  }

  @Override
  public Origin start() {
    return Origin.of(file);
  }

  @Override
  public List<Row> preview() {
    return preview;
  }

  @Override
  public void forEachRow(Consumer<Row> rows, Account account) {
    read(MAX_ROWS, rows);
  }

  private void read(int most, Consumer<Row> rows) {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .usePageChecksumVerification()
            .build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(new LocalInputFile(Path.of(file)), options)) {
      FileMetaData footer = reader.getFileMetaData();
      MessageType schema = footer.getSchema();
      columns = schema.getColumns().stream().filter(c -> c.getMaxRepetitionLevel() == 0).toList();
      requireReadable(reader);
      reader.setRequestedSchema(columns);
      int record = 0;
      for (int group = 0; group < reader.getRowGroups().size() && record < most; group++) {
        if (reader.getRowGroups().get(group).getRowCount() == 0) {
          continue;
        }
        try (PageReadStore pages = reader.readRowGroup(group)) {
          ColumnReadStore store =
              new ColumnReadStoreImpl(
                  pages,
                  new DummyRecordConverter(schema).getRootConverter(),
                  schema,
                  footer.getCreatedBy());
          List<ColumnReader> readers = columns.stream().map(store::getColumnReader).toList();
          for (long i = 0; i < pages.getRowCount() && record < most; i++) {
            rows.accept(new Row(new Origin(file, 0, ++record), next(readers)));
          }
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw start()
          .error(
              "this Parquet file is damaged or cut short (%s)"
                  .formatted(Names.shorten(String.valueOf(e.getMessage()))));
    }
  }

  private void requireReadable(ParquetFileReader reader) {
    if (reader.getRecordCount() > MAX_ROWS) {
      throw start().error("more rows than the limit of " + MAX_ROWS);
    }
    if (reader.getRecordCount() * columns.size() > MAX_CELLS) {
      throw start().error("more cells than the limit of " + MAX_CELLS + "; save fewer columns");
    }
    for (BlockMetaData group : reader.getRowGroups()) {
      for (ColumnChunkMetaData chunk : group.getColumns()) {
        if (!CODECS.contains(chunk.getCodec().name())) {
          throw start()
              .error(
                  "it is compressed with %s; save it with Snappy, gzip or Zstandard"
                      .formatted(chunk.getCodec()));
        }
      }
    }
  }

  /** Only the cells that are asked for become text. */
  private static List<String> next(List<ColumnReader> readers) {
    Object[] values = new Object[readers.size()];
    for (int i = 0; i < values.length; i++) {
      ColumnReader reader = readers.get(i);
      boolean present =
          reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel();
      values[i] = present ? value(reader) : "";
      reader.consume();
    }
    return new AbstractList<>() {
      @Override
      public String get(int column) {
        return values[column].toString().strip();
      }

      @Override
      public int size() {
        return values.length;
      }
    };
  }

  private static Object value(ColumnReader reader) {
    PrimitiveType type = reader.getDescriptor().getPrimitiveType();
    int scale =
        type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal
            ? decimal.getScale()
            : -1;
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> reader.getBoolean();
      case FLOAT -> reader.getFloat();
      case DOUBLE -> reader.getDouble();
      case INT32 -> BigDecimal.valueOf(reader.getInteger(), Math.max(scale, 0));
      case INT64 -> BigDecimal.valueOf(reader.getLong(), Math.max(scale, 0));
      case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 ->
          scale < 0
              ? reader.getBinary().toStringUsingUTF8()
              : new BigDecimal(new BigInteger(reader.getBinary().getBytes()), scale);
    };
  }
}
