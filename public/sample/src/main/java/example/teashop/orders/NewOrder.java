package example.teashop.orders;

import example.teashop.customers.Address;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/**
 * What it takes to place an order.
 *
 * @param lines the teas to buy
 * @param shipTo where to send them
 * @param payment how to pay
 * @param note a message to print on the parcel's card
 */
public record NewOrder(
        @NotEmpty List<@Valid OrderLine> lines,
        @NotNull @Valid Address shipTo,
        @NotNull @Valid Payment payment,
        @Size(max = 200) String note) {}
