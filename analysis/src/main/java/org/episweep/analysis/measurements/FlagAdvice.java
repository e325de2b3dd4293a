package org.episweep.analysis.measurements;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.episweep.analysis.table.read.ColumnName;
import org.episweep.analysis.table.read.InputTable;
import org.episweep.analysis.table.read.ValueWithError;
import org.episweep.driver.BadInputException;
import org.episweep.driver.text.Names;
import org.jspecify.annotations.Nullable;

/** Recognizes the layout of a table, and gives the flags that fit it. */
final class FlagAdvice {
  private static final String ERROR = "(?:err|error|errors|stderr|std_?err(?:or)?|sem|se|sigma|σ)";
  private static final Pattern TRIALS =
      Pattern.compile("(?i)(.*\\.)?(n_?|num_?)?(trials|shots|runs|attempts|total)");
  private static final Pattern SIZE =
      Pattern.compile("(?i)(.*\\.)?(L_?[xyz1]|N|d|distance|length|width|(\\w+_)size)");
  private static final Pattern ONE_NUMBER = Pattern.compile("(\\D*)\\d+(\\D*)");

  private final InputTable table;
  private final Columns columns;
  private final List<String> names;
  private final ColumnFinder finder;

  FlagAdvice(InputTable table, Columns columns) {
    this.table = table;
    this.columns = columns;
    names = table.names();
    finder = new ColumnFinder(table);
  }

  /** The refusal, with the flags that would fit if there are any. */
  BadInputException amend(BadInputException refusal) {
    List<String> advice =
        Stream.concat(
                wide().or(this::matrix).or(this::nested).or(this::errors).stream(), size().stream())
            .toList();
    return advice.isEmpty()
        ? refusal
        : new BadInputException(refusal.getMessage() + "\n" + String.join("\n", advice));
  }

  /** The flag for a column that looks like the errors or the trials of this one. */
  Optional<String> uncertaintyOf(String value) {
    return errorOf(value, value.contains(ColumnName.SIZE_SLOT) ? patterns() : names)
        .map(name -> "--error " + Names.forShell(name))
        .or(
            () ->
                names.stream()
                    .filter(TRIALS.asMatchPredicate())
                    .filter(name -> !name.equals(value))
                    .findFirst()
                    .map(name -> "--trials " + Names.forShell(name)));
  }

  private static Optional<String> errorOf(String value, Collection<String> names) {
    String whole = Pattern.quote(value);
    String stem = Pattern.quote(value.replaceFirst("(?i)[._ ]?(mean|value|avg)$", ""));
    return Stream.of(
            "(?:d|δ|Δ|delta|e|%s)[-_. ]?%s".formatted(ERROR, whole),
            "(?:%s|%s)[-_. ]?%s".formatted(whole, stem, ERROR),
            ERROR + "|" + ERROR + "[-_ ]?L?\\{L}")
        .flatMap(
            pattern -> names.stream().filter(Pattern.compile("(?iu)" + pattern).asMatchPredicate()))
        .filter(name -> !name.equals(value))
        .findFirst();
  }

  /** The names, with {L} for their number, that several columns share. */
  private List<String> patterns() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String name : names) {
      Matcher parts = ONE_NUMBER.matcher(name);
      if (parts.matches() && !parts.group(1).endsWith(".")) {
        counts.merge(parts.group(1) + ColumnName.SIZE_SLOT + parts.group(2), 1, Integer::sum);
      }
    }
    counts.values().removeIf(count -> count < 2);
    return hasColumnOfSizes() ? List.of() : List.copyOf(counts.keySet());
  }

  private boolean hasColumnOfSizes() {
    return Stream.of(columns.size(), SizeInName.USUAL_LABEL, "size")
        .anyMatch(name -> name != null && !new ColumnName("", name).findIn(names).isEmpty());
  }

  private Optional<String> wide() {
    List<String> patterns = patterns();
    List<String> errors = patterns.stream().flatMap(p -> errorOf(p, patterns).stream()).toList();
    String stem = Objects.requireNonNullElse(columns.value(), "").replaceFirst("[\\d{].*", "");
    return patterns.stream()
        .filter(pattern -> !errors.contains(pattern))
        .min(Comparator.comparing(pattern -> !pattern.startsWith(stem)))
        .map(
            value ->
                "This table has a column for each size. Use: --value "
                    + Names.forShell(value)
                    + errorOf(value, patterns)
                        .map(name -> " --error " + Names.forShell(name))
                        .orElse("")
                    + (columns.size() != null || columns.matrix()
                        ? ", with no --size or --matrix"
                        : ""));
  }

  private Optional<String> matrix() {
    List<String> edges =
        table.asMatrix().map(matrix -> new MatrixPlan(matrix).edgesOfSizes()).orElse(List.of());
    return edges.isEmpty() || columns.matrix()
        ? Optional.empty()
        : Optional.of(
            "This table is a matrix. Use, in place of the columns: --matrix"
                + (edges.size() > 1 ? " --size top (or left, if the sizes are there)" : ""));
  }

  private Optional<String> nested() {
    String value = columns.value();
    if (value == null || finder.hasColumn(new ColumnName("", value))) {
      return Optional.empty();
    }
    return Stream.of(".mean", ".value", ".mean.1")
        .flatMap(ending -> new ColumnName("", value + ending).findIn(names).stream())
        .map(names::get)
        .findFirst()
        .map(
            name ->
                "This field has parts. Use: --value "
                    + Names.forShell(name)
                    + Optional.of(name.replaceFirst("\\.(mean|value)(?=(\\.1)?$)", ".error"))
                        .filter(names::contains)
                        .or(() -> errorOf(name, names))
                        .map(error -> " --error " + Names.forShell(error))
                        .orElse(""));
  }

  private Optional<String> errors() {
    int column = column(columns.value());
    String given = columns.error() == null ? columns.trials() : columns.error();
    if (column < 0 || given == null) {
      return Optional.empty();
    }
    if (finder.hasOwnErrors(column)) {
      return column(given) == column + 2
              && ValueWithError.isSign(table.preview().get(0).cell(column + 1))
          ? Optional.empty()
          : Optional.of(
              "These values come with their errors. Use: --value %s, with no --error or --trials"
                  .formatted(Names.forShell(String.valueOf(columns.value()))));
    }
    if (column(given) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        uncertaintyOf(column < names.size() ? names.get(column) : "")
            .map(flag -> "Another column gives the errors. Use: " + flag)
            .orElse(
                "If the table has no errors, use neither --error nor --trials: repeated rows are then averaged, or the noise is estimated"));
  }

  /** The index of a flag's column, or -1. */
  private int column(@Nullable String given) {
    try {
      return given == null ? -1 : finder.index(new ColumnName("", given));
    } catch (BadInputException e) {
      return -1;
    }
  }

  private Optional<String> size() {
    String label = Objects.requireNonNullElse(columns.size(), SizeInName.USUAL_LABEL);
    if (hasColumnOfSizes()
        || column(label) >= 0
        || finder.setting(new ColumnName("", label)).isPresent()
        || !SizeInName.labelled(table.start().file(), label).isEmpty()) {
      return Optional.empty();
    }
    return Stream.concat(
            names.stream(),
            table.settings().entrySet().stream()
                .filter(e -> e.getValue().size() > 1)
                .map(Map.Entry::getKey))
        .filter(SIZE.asMatchPredicate())
        .findFirst()
        .map(name -> "The size seems to have another name. Use: --size " + Names.forShell(name));
  }
}
