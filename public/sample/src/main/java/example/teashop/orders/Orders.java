package example.teashop.orders;

import example.teashop.common.Page;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;

public interface Orders {
    Page<Order> find(String customer, OrderStatus status, LocalDate since, int page, int size);

    Optional<Order> byId(UUID id);

    Order place(NewOrder order, String idempotencyKey);

    Order cancel(UUID id);

    byte[] invoice(Order order);
}
