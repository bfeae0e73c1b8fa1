package example.teashop.customers;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Map;
import lombok.Data;

/** Someone who buys tea. */
@Data
public class Customer {
    /** Assigned by the server. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    private Long id;

    /** Where receipts go. It is also the name to sign in with. */
    @NotBlank
    @Email
    private String email;

    /** Never returned. */
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    @NotBlank
    @Size(min = 12)
    private String password;

    /** Addresses by a name of the customer's choice, such as {@code home}. */
    private Map<String, @Valid Address> addresses;

    private boolean newsletter;
}
