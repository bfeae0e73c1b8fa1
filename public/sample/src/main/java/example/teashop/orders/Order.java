package example.teashop.orders;

import example.teashop.common.Money;
import example.teashop.customers.Address;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * An order that was placed.
 *
 * @param id assigned by the server
 * @param status where the order is on its way
 * @param lines the teas that were bought
 * @param total the sum of the lines, with postage
 * @param shipTo where the parcel goes
 * @param placedAt when the order was placed
 */
public record Order(UUID id, OrderStatus status, List<OrderLine> lines, Money total, Address shipTo, Instant placedAt) {}
