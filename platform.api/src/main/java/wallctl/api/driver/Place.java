package wallctl.api.driver;

import java.util.BitSet;

/**
 * Where a code lies in a frame: some bits of one or more neighbouring bytes.
 *
 * @param offset the first byte
 * @param bytes how many bytes
 * @param lowBit the lowest bit, counted from the least significant
 * @param bits how many bits
 * @param lowFirst whether the low byte comes first
 */
record Place(int offset, int bytes, int lowBit, int bits, boolean lowFirst) {
  Place {
    if (offset < 0
        || bytes < 1
        || bytes > 8
        || lowBit < 0
        || bits < 1
        || lowBit + bits > bytes * 8) {
      throw new IllegalArgumentException(
          "No place has %d bits from bit %d in %d bytes at %d"
              .formatted(bits, lowBit, bytes, offset));
    }
  }

  int end() {
    return offset + bytes;
  }

  long read(byte[] frame) {
    long whole = 0;
    for (int i = 0; i < bytes; i++) {
      whole |= (frame[index(i)] & 0xFFL) << (8 * i);
    }
    return whole >>> lowBit & mask();
  }

  void write(byte[] frame, long code) {
    if (!holds(code)) {
      throw new IllegalArgumentException(
          code + " does not fit " + bits + " bits at byte " + offset);
    }
    for (int i = 0; i < bytes; i++) {
      frame[index(i)] = (byte) (frame[index(i)] | code << lowBit >>> (8 * i));
    }
  }

  boolean holds(long code) {
    return (code & ~mask()) == 0;
  }

  /** The bits of the frame that it takes. */
  BitSet footprint() {
    byte[] frame = new byte[end()];
    write(frame, mask());
    return BitSet.valueOf(frame);
  }

  private long mask() {
    return -1L >>> (Long.SIZE - bits);
  }

  private int index(int significance) {
    return lowFirst ? offset + significance : end() - 1 - significance;
  }
}
