package org.episweep.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** Local files under slow:///, where every call takes 20 ms longer, as on a distant store. */
public final class SlowFiles extends FilterFileSystem {
  private static final long DELAY_NANOS = 20_000_000;
  private static final int ENTRIES_PER_LISTING = 1000;

  public SlowFiles() {
    super(new Local());
  }

  private static void delay(int calls) {
    LockSupport.parkNanos(calls * DELAY_NANOS);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    delay(1);
    return fs.getFileStatus(path);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    FileStatus[] entries = fs.listStatus(path);
    delay(1 + entries.length / ENTRIES_PER_LISTING);
    return entries;
  }

  /** One call opens the file, and another reads from it. */
  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    delay(2);
    return fs.open(path, bufferSize);
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int bufferSize,
      short replication,
      long blockSize,
      Progressable progress)
      throws IOException {
    delay(1);
    return fs.create(path, permission, overwrite, bufferSize, replication, blockSize, progress);
  }

  /** A copy and a deletion. */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    delay(2);
    return fs.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    delay(1);
    return fs.delete(path, recursive);
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    delay(1);
    return fs.mkdirs(path);
  }

  private static final class Local extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("slow:///");
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }
}
