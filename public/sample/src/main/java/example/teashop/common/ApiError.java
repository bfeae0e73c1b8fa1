package example.teashop.common;

/**
 * The body of every failure.
 *
 * @param code the cause, for programs
 * @param message the cause, for people
 */
public record ApiError(ErrorCode code, String message) {}
