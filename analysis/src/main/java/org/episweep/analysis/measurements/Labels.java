package org.episweep.analysis.measurements;

/** What the user calls the three quantities. */
public record Labels(String size, String control, String value) {
  /** The telling part of a name: U of results.U.mean, and of U_L{L}. */
  static String gist(String name, String otherwise) {
    String gist =
        name.replaceFirst("[-_ .]*\\(?((?<!\\p{L})L ?[=_]? ?)?\\{L}\\)?", "")
            .replaceFirst("(?<=.)\\.(mean|value)$", "")
            .replaceFirst("^(\\w+\\.)+(?=\\p{L}\\w*$)", "");
    return gist.isBlank() ? otherwise : gist;
  }
}
