package wallctl.api;

import java.time.Instant;

/**
 * Bytes that crossed a line.
 *
 * @param time when
 * @param device the device that was being spoken to
 * @param outgoing true if they went to the unit
 * @param polling whether background polling caused them
 * @param hex the bytes, as in {@code 06 00 80}
 * @param meaning what they say, as in {@code input source=dvi}
 */
public record Traffic(
    Instant time, String device, boolean outgoing, boolean polling, String hex, String meaning) {}
