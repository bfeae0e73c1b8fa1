package example.teashop.customers;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;

/**
 * Where a parcel can be sent.
 *
 * @param street the street and house number
 * @param postalCode as the country's post writes it
 * @param city the town or city
 * @param country an ISO 3166 code of two letters
 */
public record Address(
        @NotBlank String street,
        @NotBlank String postalCode,
        @NotBlank String city,
        @NotBlank @Pattern(regexp = "[A-Z]{2}") String country) {}
