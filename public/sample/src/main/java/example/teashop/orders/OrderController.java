package example.teashop.orders;

import example.teashop.common.ConflictException;
import example.teashop.common.ErrorCode;
import example.teashop.common.NotFoundException;
import example.teashop.common.Page;
import jakarta.validation.Valid;
import java.security.Principal;
import java.time.LocalDate;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.*;

/** Buying tea, and following the parcel. */
@RestController
@RequestMapping("/orders")
@PreAuthorize("hasRole('CUSTOMER')")
@RequiredArgsConstructor
public class OrderController {
    private final Orders orders;

    /**
     * Place an order.
     *
     * <p>The payment is taken at once. To retry safely after a timeout:
     *
     * <ol>
     *   <li>make up a key for the order, and send it as {@code Idempotency-Key};
     *   <li>send the same key with each retry.
     * </ol>
     *
     * @param idempotencyKey requests with the same key place one order between them
     * @param order what to buy, and how to pay
     * @return the new order
     * @throws ConflictException if a tea is out of stock, or the payment was declined
     */
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    public Order place(
            @RequestHeader(name = "Idempotency-Key", required = false) String idempotencyKey,
            @Valid @RequestBody NewOrder order) {
        return orders.place(order, idempotencyKey);
    }

    /**
     * List your orders.
     *
     * @param status only orders in this state
     * @param since only orders placed on this day or later
     * @param page the page to return, from 0
     * @param size how many orders a page holds
     * @return your orders, the newest first
     */
    @GetMapping
    public Page<Order> list(
            Principal customer,
            @RequestParam(required = false) OrderStatus status,
            @RequestParam(required = false) LocalDate since,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "20") int size) {
        return orders.find(customer.getName(), status, since, page, size);
    }

    /**
     * Find one order.
     *
     * @param id the order's id
     * @return the order
     */
    @GetMapping("/{id}")
    public Order get(@PathVariable UUID id) {
        return existing(id);
    }

    /**
     * Cancel an order.
     *
     * <p>This works until the order is {@link OrderStatus#SHIPPED}.
     *
     * @param id the order's id
     * @return the cancelled order
     */
    @DeleteMapping("/{id}")
    public Order cancel(@PathVariable UUID id) {
        if (existing(id).status() == OrderStatus.SHIPPED) {
            throw new ConflictException(ErrorCode.ALREADY_SHIPPED);
        }
        return orders.cancel(id);
    }

    /**
     * Download an order's invoice.
     *
     * @param id the order's id
     * @return the invoice
     */
    @GetMapping(path = "/{id}/invoice", produces = MediaType.APPLICATION_PDF_VALUE)
    public byte[] invoice(@PathVariable UUID id) {
        return orders.invoice(existing(id));
    }

    private Order existing(UUID id) {
        return orders.byId(id).orElseThrow(() -> new NotFoundException("order", id));
    }
}
