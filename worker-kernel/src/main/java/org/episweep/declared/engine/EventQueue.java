package org.episweep.declared.engine;

import org.episweep.kernel.state.Archive;
import org.episweep.kernel.state.Resumable;

/** A heap of sites by the time at which each is due. Any site can be moved or taken out. */
public final class EventQueue implements Resumable {
  /** Each level of a large heap costs a wait for memory, so a node has several children. */
  private static final int CHILDREN = 8;

  /** Both count from 1. */
  private final int[] sites;

  private final double[] times;

  /** By site; 0 for one that is not due. */
  private final int[] places;

  /** By site: what decides between equal times. */
  private final int[] lots;

  private int size;

  public EventQueue(int[] lots) {
    this.lots = lots;
    sites = new int[lots.length + 1];
    times = new double[lots.length + 1];
    places = new int[lots.length];
  }

  public int size() {
    return size;
  }

  /** Index 0 is the earliest; the others are in no order. */
  public int site(int index) {
    return sites[index + 1];
  }

  public double time(int index) {
    return times[index + 1];
  }

  public void clear() {
    for (; size > 0; size--) {
      places[sites[size]] = 0;
    }
  }

  public void set(int site, double time) {
    sift(places[site] == 0 ? ++size : places[site], site, time);
  }

  public void remove(int site) {
    int place = places[site];
    places[site] = 0;
    if (place != 0 && place != size--) {
      sift(place, sites[size + 1], times[size + 1]);
    }
  }

  private void sift(int from, int site, double time) {
    int place = from;
    while (place > 1 && !isBefore(parent(place), site, time)) {
      put(place, sites[parent(place)], times[parent(place)]);
      place = parent(place);
    }
    while (place <= parent(size)) {
      int child = earliest(CHILDREN * (place - 1) + 2);
      if (!isBefore(child, site, time)) {
        break;
      }
      put(place, sites[child], times[child]);
      place = child;
    }
    put(place, site, time);
  }

  private static int parent(int place) {
    return (place + CHILDREN - 2) / CHILDREN;
  }

  private int earliest(int firstChild) {
    int best = firstChild;
    for (int child = firstChild + 1; child < firstChild + CHILDREN && child <= size; child++) {
      best = isBefore(child, sites[best], times[best]) ? child : best;
    }
    return best;
  }

  private boolean isBefore(int place, int site, double time) {
    return times[place] < time || (times[place] == time && lots[sites[place]] <= lots[site]);
  }

  private void put(int place, int site, double time) {
    sites[place] = site;
    times[place] = time;
    places[site] = place;
  }

  @Override
  public void transfer(Archive archive) {
    size = archive.value(size);
    archive.array(sites);
    archive.array(times);
    archive.array(places);
  }
}
