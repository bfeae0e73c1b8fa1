package example.teashop.common;

/** The request does not fit the state that things are in. */
public class ConflictException extends RuntimeException {
    private final ErrorCode code;

    public ConflictException(ErrorCode code) {
        super(code.text());
        this.code = code;
    }

    public ErrorCode code() {
        return code;
    }
}
