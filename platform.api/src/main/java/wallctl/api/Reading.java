package wallctl.api;

import java.time.Instant;

/**
 * The last known value of one setting.
 *
 * @param value an {@code Integer} or a {@code String}, as in {@link Values}
 * @param confirmed true if the unit echoed the command that set it, false if it was read
 * @param time when the unit said so
 */
public record Reading(Object value, boolean confirmed, Instant time) {}
