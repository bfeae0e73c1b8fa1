package example.teashop.common;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;

/**
 * An amount in one currency.
 *
 * @param amount the amount, tax included
 * @param currency an ISO 4217 code, such as {@code EUR}
 */
public record Money(
        @NotNull @DecimalMin("0") BigDecimal amount,
        @NotNull @Pattern(regexp = "[A-Z]{3}") String currency) {}
