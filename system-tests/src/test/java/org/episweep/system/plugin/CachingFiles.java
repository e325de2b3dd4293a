package org.episweep.system.plugin;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under cached:///, where as on NFS a listing of staged files may be out of date. */
public final class CachingFiles extends RawLocalFileSystem {
  private final Map<Path, FileStatus[]> listings = new ConcurrentHashMap<>();

  @Override
  public URI getUri() {
    return URI.create("cached:///");
  }

  @Override
  public FileStatus[] listStatus(Path folder) throws IOException {
    if (!folder.getName().equals("staged")) {
      return super.listStatus(folder);
    }
    if (!exists(folder)) {
      throw new IOException("NFS would remember that " + folder + " is missing");
    }
    if (!listings.containsKey(folder)) {
      listings.put(folder, super.listStatus(folder));
    }
    return listings.get(folder);
  }
}
