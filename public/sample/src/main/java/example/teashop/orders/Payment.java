package example.teashop.orders;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** A way to pay. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Payment.Card.class, name = "card"),
    @JsonSubTypes.Type(value = Payment.BankTransfer.class, name = "transfer"),
    @JsonSubTypes.Type(value = Payment.GiftCard.class, name = "gift")
})
public sealed interface Payment {
    /**
     * A credit or debit card.
     *
     * @param reference what the payment provider gave for the card
     * @param remember whether to offer this card next time
     */
    record Card(@NotBlank String reference, boolean remember) implements Payment {}

    /**
     * A transfer from a bank account.
     *
     * @param iban the account that pays
     * @param holder whose account it is
     */
    record BankTransfer(@NotBlank @Size(min = 15, max = 34) String iban, @NotBlank String holder) implements Payment {}

    /**
     * One of the shop's gift cards.
     *
     * @param code the code on its back
     * @since 2.1
     */
    record GiftCard(@NotBlank @Size(min = 12, max = 12) String code) implements Payment {}
}
