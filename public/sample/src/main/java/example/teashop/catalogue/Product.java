package example.teashop.catalogue;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import example.teashop.common.Money;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.util.Set;
import lombok.Data;

/** A tea that the shop sells. */
@Data
public class Product {
    /** Assigned by the server. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    private Long id;

    /** The name on the tin. */
    @NotBlank
    @Size(max = 80)
    private String name;

    /** How the leaves were treated. */
    @NotNull
    private TeaKind kind;

    /** The price of 100 g. */
    @NotNull
    @Valid
    private Money price;

    /** The best water temperature, in °C. */
    @Min(50)
    @Max(100)
    private Integer brewingTemperature;

    /** Words to find it by, such as <em>smoky</em> or <em>floral</em>. */
    @Size(max = 10)
    private Set<String> tags;

    /** Where its photo is, once one was uploaded. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    private URI photoUrl;

    @JsonIgnore
    private Money purchasePrice;
}
