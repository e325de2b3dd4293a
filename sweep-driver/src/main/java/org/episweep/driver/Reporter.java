package org.episweep.driver;

/** Where a job tells the user how it is going. Results do not go here. */
public interface Reporter {
  Reporter SILENT =
      new Reporter() {
        @Override
        public void note(String message) {}

        @Override
        public void progress(String stage, double fraction) {}
      };

  void note(String message);

  /** Called often while a stage lasts, and once more with 1 if it completes. */
  void progress(String stage, double fraction);
}
