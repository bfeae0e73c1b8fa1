package example.teashop.orders;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;

/**
 * One tea in an order.
 *
 * @param productId the id of a {@link example.teashop.catalogue.Product}
 * @param grams how much of it
 */
public record OrderLine(@NotNull @Positive Long productId, @NotNull @Min(50) @Max(5000) Integer grams) {}
