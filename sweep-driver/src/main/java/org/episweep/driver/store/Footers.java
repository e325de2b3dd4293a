package org.episweep.driver.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.Util;
import org.episweep.driver.BadInputException;
import org.episweep.kernel.model.Model;
import org.episweep.kernel.model.Point;

/** The list of batches in each file's footer, from which a campaign knows what it holds. */
final class Footers {
  private static final String KEY = "episweep";
  private static final int TRAILER_BYTES = 8;

  /** Enough for most footers to come in one request. */
  private static final int USUAL_TAIL_BYTES = 1 << 15;

  private static final int MAGIC = 0x31524150; // "PAR1"

  private final Model model;

  /** Many files hold the same points, and one copy of them is enough. */
  private final Map<String, List<Point>> knownPoints = new ConcurrentHashMap<>();

  Footers(Model model) {
    this.model = model;
  }

  static Map<String, String> describe(Model model, List<Batch> batches, double seconds) {
    JsonArray list = new JsonArray();
    for (Batch batch : batches) {
      JsonObject entry = new JsonObject();
      Map<String, Object> shared = batch.points().get(0).uncoupled().asMap();
      entry.add("shared", toJson(shared));
      JsonArray points = new JsonArray();
      for (Point point : batch.points()) {
        Map<String, Object> own = point.asMap();
        own.keySet().removeAll(shared.keySet());
        points.add(toJson(own));
      }
      entry.add("points", points);
      entry.addProperty("seed", batch.seed());
      entry.addProperty("from", batch.from());
      entry.addProperty("to", batch.to());
      list.add(entry);
    }
    JsonObject footer = new JsonObject();
    footer.addProperty("model", model.name());
    footer.addProperty("stream_version", model.streamVersion());
    footer.addProperty("seconds", seconds);
    footer.add("batches", list);
    return Map.of(KEY, footer.toString());
  }

  StoredFile read(Directory directory, Directory.Item file) throws DamagedFileException {
    byte[] tail;
    try (FSDataInputStream in = directory.open(file.path())) {
      if (file.bytes() < TRAILER_BYTES) {
        throw new DamagedFileException("it is truncated or not a Parquet file");
      }
      tail = new byte[(int) Math.min(file.bytes(), USUAL_TAIL_BYTES)];
      in.readFully(file.bytes() - tail.length, tail);
      int needed = footerLength(tail, file.bytes()) + TRAILER_BYTES;
      if (needed > tail.length) {
        tail = new byte[needed];
        in.readFully(file.bytes() - needed, tail);
      }
    } catch (EOFException | ChecksumException e) {
      throw new DamagedFileException("it cannot be read to its end");
    } catch (IOException e) {
      throw directory.failure("read", file.path(), e);
    }
    FileMetaData metadata = metadata(tail);
    JsonObject footer;
    StoredFile stored;
    try {
      footer = JsonParser.parseString(ownEntry(metadata)).getAsJsonObject();
      Campaign.requireModel(directory.label(file.path()), footer.get("model").getAsString(), model);
      stored =
          new StoredFile(
              file.path(),
              file.bytes(),
              batches(footer.getAsJsonArray("batches")),
              footer.get("stream_version").getAsInt(),
              footer.get("seconds").getAsDouble());
    } catch (RuntimeException e) {
      // An intact file that cannot be understood is another version's or model's, and must stay.
      if (!Checksums.isIntact(directory, file.path())) {
        throw new DamagedFileException("its footer is corrupt");
      }
      throw e instanceof BadInputException
          ? e
          : new BadInputException(
              directory.label(file.path())
                  + ": written by a version of the model that this one cannot read ("
                  + e.getMessage()
                  + ")");
    }
    if (stored.rows() != metadata.getNum_rows()) {
      throw new DamagedFileException("its footer is corrupt");
    }
    return stored;
  }

  /** Parquet's own metadata, from bytes that end where the file does. */
  static FileMetaData metadata(byte[] tail) throws DamagedFileException {
    int length = footerLength(tail, tail.length);
    try {
      return Util.readFileMetaData(
          new ByteArrayInputStream(tail, tail.length - TRAILER_BYTES - length, length));
    } catch (IOException | RuntimeException e) {
      throw new DamagedFileException("its footer is corrupt");
    }
  }

  private static int footerLength(byte[] tail, long available) throws DamagedFileException {
    ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    int length = bytes.getInt(tail.length - TRAILER_BYTES);
    if (bytes.getInt(tail.length - 4) != MAGIC
        || length < 0
        || length > available - TRAILER_BYTES) {
      throw new DamagedFileException("it is truncated or not a Parquet file");
    }
    return length;
  }

  private static String ownEntry(FileMetaData metadata) throws DamagedFileException {
    List<KeyValue> entries =
        metadata.isSetKey_value_metadata() ? metadata.getKey_value_metadata() : List.of();
    return entries.stream()
        .filter(entry -> entry.getKey().equals(KEY))
        .map(KeyValue::getValue)
        .findFirst()
        .orElseThrow(() -> new DamagedFileException("it was not written by episweep"));
  }

  private List<Batch> batches(JsonArray list) {
    List<Batch> batches = new ArrayList<>();
    for (JsonElement element : list) {
      JsonObject entry = element.getAsJsonObject();
      JsonObject shared = entry.getAsJsonObject("shared");
      JsonArray own = entry.getAsJsonArray("points");
      batches.add(
          new Batch(
              knownPoints.computeIfAbsent(shared.toString() + own, text -> points(shared, own)),
              entry.get("seed").getAsLong(),
              entry.get("from").getAsLong(),
              entry.get("to").getAsLong()));
    }
    return batches;
  }

  private List<Point> points(JsonObject shared, JsonArray own) {
    Map<String, Object> common = fromJson(shared);
    List<Point> points = new ArrayList<>();
    for (JsonElement element : own) {
      Map<String, Object> values = new HashMap<>(common);
      values.putAll(fromJson(element.getAsJsonObject()));
      points.add(Point.of(model, values));
    }
    return points;
  }

  private static JsonObject toJson(Map<String, Object> values) {
    JsonObject json = new JsonObject();
    values.forEach(
        (name, value) ->
            json.add(
                name,
                value instanceof Number number
                    ? new JsonPrimitive(number)
                    : new JsonPrimitive(value.toString())));
    return json;
  }

  private static Map<String, Object> fromJson(JsonObject json) {
    Map<String, Object> values = new HashMap<>();
    json.asMap()
        .forEach(
            (name, value) ->
                values.put(
                    name,
                    value.getAsJsonPrimitive().isNumber()
                        ? value.getAsDouble()
                        : value.getAsString()));
    return values;
  }
}
