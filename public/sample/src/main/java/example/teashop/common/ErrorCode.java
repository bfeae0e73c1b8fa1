package example.teashop.common;

import com.fasterxml.jackson.annotation.JsonValue;

/** Why a request failed. */
public enum ErrorCode {
    INVALID_INPUT(1001, "A field is missing or has a wrong value"),
    NOT_FOUND(1002, "Nothing has this id"),
    OUT_OF_STOCK(2001, "The shop has less than was ordered"),
    ALREADY_SHIPPED(2002, "The order has left the shop"),
    PAYMENT_DECLINED(3001, "The payment was declined");

    private final int code;
    private final String text;

    ErrorCode(int code, String text) {
        this.code = code;
        this.text = text;
    }

    @JsonValue
    public int code() {
        return code;
    }

    public String text() {
        return text;
    }
}
