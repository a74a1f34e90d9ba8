package wallctl.api.framing;

/** The last byte of a VDWALL frame. */
public enum CheckByte {
  /** The XOR of all earlier bytes. */
  XOR,
  /** The frame's first byte again, which some families allow. It detects no damage. */
  TYPE;

  /** Writes the check byte into the last place of the frame, and returns the frame. */
  public byte[] seal(byte[] frame) {
    frame[frame.length - 1] = of(frame);
    return frame;
  }

  /** Whether the frame ends with this check byte. */
  public boolean matches(byte[] frame) {
    return frame[frame.length - 1] == of(frame);
  }

  private byte of(byte[] frame) {
    if (this == TYPE) {
      return frame[0];
    }
    int sum = 0;
    for (int i = 0; i < frame.length - 1; i++) {
      sum ^= frame[i];
    }
    return (byte) sum;
  }
}
