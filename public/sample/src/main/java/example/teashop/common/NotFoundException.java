package example.teashop.common;

/** Nothing has this id. */
public class NotFoundException extends RuntimeException {
    public NotFoundException(String what, Object id) {
        super("There is no " + what + " " + id);
    }
}
