package org.moabench.solver.fast.query;

import it.unimi.dsi.fastutil.chars.CharArrays;
import java.util.Arrays;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.spi.Capacity;

/**
 * For each label of one state, the entry that it came by and its parent's number in the state that
 * this entry leaves. That takes six bytes while the entries are small.
 *
 * <p>Layout: chunks, so that growth copies little, of three chars for each label: the entry and the
 * halves of the parent. Only the first chunk is ever short.
 */
public final class ParentPointers {
  private static final int CHUNK_BITS = 10;
  private static final int CHUNK = 1 << CHUNK_BITS;
  private static final char[] NONE = {};

  private char[][] chunks = {NONE};

  /** The upper halves of the entries, from the first one on that needs it. */
  private char[] upperHalves = NONE;

  private int size;
  private int capacity;

  /** An empty list. */
  public ParentPointers() {}

  /** Records the next label, and returns its number. */
  public int add(int entry, int parent) {
    if (size == capacity) {
      OutOfLine.run(this::grow);
    }
    char[] chunk = chunks[size >> CHUNK_BITS];
    int at = place(size);
    chunk[at] = (char) entry;
    chunk[at + 1] = (char) parent;
    chunk[at + 2] = (char) (parent >>> Character.SIZE);
    if (entry > Character.MAX_VALUE) {
      upperHalves = CharArrays.grow(upperHalves, size + 1);
      upperHalves[size] = (char) (entry >>> Character.SIZE);
    }
    return size++;
  }

  private void grow() {
    if (size < CHUNK) {
      capacity = Math.min(CHUNK, 2 * size + 4);
      chunks[0] = Arrays.copyOf(chunks[0], 3 * capacity);
    } else {
      int chunk = size >> CHUNK_BITS;
      chunks = chunk < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunk);
      chunks[chunk] = new char[3 * CHUNK];
      capacity = Capacity.checked((long) size + CHUNK);
    }
  }

  /** The size of the arrays. */
  public long bytes() {
    return 6L * capacity + 2L * upperHalves.length;
  }

  int entry(int label) {
    int upper = label < upperHalves.length ? upperHalves[label] : 0;
    return upper << Character.SIZE | chunks[label >> CHUNK_BITS][place(label)];
  }

  int parent(int label) {
    char[] chunk = chunks[label >> CHUNK_BITS];
    return chunk[place(label) + 2] << Character.SIZE | chunk[place(label) + 1];
  }

  private static int place(int label) {
    return 3 * (label & (CHUNK - 1));
  }
}
