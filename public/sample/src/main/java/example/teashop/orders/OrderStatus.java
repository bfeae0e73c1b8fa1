package example.teashop.orders;

/** Where an order is on its way. */
public enum OrderStatus {
    /** Waiting for its payment. */
    PLACED,
    /** Paid, and being packed. */
    PAID,
    /** Handed to the carrier. */
    SHIPPED,
    /** Cancelled; any payment was refunded. */
    CANCELLED
}
